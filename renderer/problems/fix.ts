// One-click fixes.
import type { Problem } from "../../core/service/data";
import { documentOf, editDocument, loadDocument, openFile } from "../documents/store";
import { toast } from "../ui/toast";
import { checkFile } from "./store";
import { text } from "./text";

const LONGEST_QUOTED = 32;

/** Says what the fix does, when that is short. */
export function fixLabel({ fix = [] }: Problem): string {
  const [edit] = fix;
  if (!edit || fix.length > 1) return text().fix;
  if (edit.text === "") return text().remove;
  const quoted = edit.text.trim();
  if (quoted === "" || quoted.length > LONGEST_QUOTED || quoted.includes("\n")) return text().fix;
  return edit.start === edit.end ? text().add(quoted) : text().replaceWith(quoted);
}

/** The text may have changed since the problem was found, so its fix is asked for again. */
export async function applyFix({ message, place }: Problem): Promise<void> {
  const checked = (await loadDocument(place.file))?.text;
  const distance = (problem: Problem): number => Math.abs(problem.place.start - place.start);
  const same = (await checkFile(place.file)).filter((problem) => problem.message === message);
  const fix = same.sort((a, b) => distance(a) - distance(b))[0]?.fix;
  if (!fix?.[0] || documentOf(place.file)?.text !== checked) return toast(text().gone);
  await editDocument(place.file, fix);
  const end = fix[0].start + fix[0].text.length;
  await openFile(place.file, { start: end, end });
}
