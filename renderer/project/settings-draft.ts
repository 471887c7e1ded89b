// The project's settings as the page shows them, and the changes to them that are not yet saved.
import { create } from "zustand";
import type { Reply } from "../../core/service/reply";
import type { ProjectSettings, TargetSettings } from "../../preload/data";
import { attempt, call } from "../bridge";
import { ask } from "../ui/dialog";
import { toast } from "../ui/toast";
import { openTab } from "../workbench/tabs";
import { text } from "./settings-text";

interface DraftState {
  readonly stored: Reply<ProjectSettings> | undefined;
  readonly draft: ProjectSettings | undefined;
  /** Mistakes are pointed out only once the user has tried to save. */
  readonly showsProblems: boolean;
}

export const useDraft = create<DraftState>(() => ({ stored: undefined, draft: undefined, showsProblems: false }));

export async function readSettings(): Promise<void> {
  useDraft.setState({ stored: await call("project.readSettings", {}) });
}

export function discardDraft(): void {
  useDraft.setState({ draft: undefined, showsProblems: false });
}

export async function saveDraft(): Promise<boolean> {
  const { draft } = useDraft.getState();
  if (!draft) return true;
  if (draft.targets.some((target) => Object.values(targetProblems(target, draft)).some(Boolean))) {
    useDraft.setState({ showsProblems: true });
    openTab("project-settings");
    return false;
  }
  const targets = draft.targets.map((target) => ({
    ...target,
    name: target.name.trim(),
    modules: filled(target.modules),
    tests: filled(target.tests),
  }));
  if ((await attempt("project.writeSettings", { ...draft, targets })) === undefined) return false;
  await readSettings();
  discardDraft();
  toast(text().saved, { tone: "good" });
  return true;
}

export async function closeDraft(): Promise<boolean> {
  if (!useDraft.getState().draft) return true;
  const answer = await ask({
    title: text().askTitle,
    message: text().askMessage,
    choices: [
      { answer: "discard", label: text().revert },
      { answer: "save", label: text().save, variant: "primary" },
    ],
  });
  if (answer === "discard") discardDraft();
  return answer === "save" ? saveDraft() : answer === "discard";
}

export interface TargetProblems {
  readonly name?: string | undefined;
  readonly modules?: string | undefined;
}

export function targetProblems(target: TargetSettings, { targets }: ProjectSettings): TargetProblems {
  const name = target.name.trim();
  const isShared = targets.some((other) => other !== target && other.name.trim() === name);
  return {
    name: name === "" ? text().needsName : isShared ? text().sameName : undefined,
    modules: filled(target.modules).length === 0 ? text().needsModule : undefined,
  };
}

/** While it is typed, a list keeps its stray commas and spaces. */
function filled(items: readonly string[]): string[] {
  return items
    .flatMap((item) => item.split(","))
    .map((item) => item.trim())
    .filter(Boolean);
}
