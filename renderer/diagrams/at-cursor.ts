import type { VariableAddress } from "../../core/service/features/diagrams";
import { core } from "../bridge";
import { placeIn } from "../editor/query";
import { useEditor } from "../editor/session";

/** The variable or scope that the editor in front is at, if there is an editor and it is at one. */
export async function subjectAtCursor(): Promise<VariableAddress | undefined> {
  const { view } = useEditor.getState();
  const reply = view && (await core("diagrams.at", placeIn(view.state)).reply);
  return (reply?.ok && reply.value) || undefined;
}
