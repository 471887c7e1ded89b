import type { Change } from "../../preload/data";
import { call, report } from "../bridge";
import { common } from "../ui/text";
import { toast } from "../ui/toast";

/** Takes back a change that the main process made to files. Resolves to whether it could. */
export async function undoChange(change: Change): Promise<boolean> {
  const reply = await call("documents.undo", change);
  if (!reply.ok) report(reply.failure);
  return reply.ok;
}

/** Says what was done, with a button that takes it back. */
export function offerUndo(message: string, change: Change, undone?: () => unknown): void {
  const run = async (): Promise<unknown> => (await undoChange(change)) && undone?.();
  toast(message, { tone: "good", action: { label: common().undo, run } });
}
