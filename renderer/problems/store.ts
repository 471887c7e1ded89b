// The problems of the whole project. The file being typed in is checked at once, and the others after a pause.
import { create } from "zustand";
import type { Problem } from "../../core/service/data";
import { inOrder } from "../../core/service/problem-order";
import type { SomeProblems } from "../../core/service/problems";
import type { Reply } from "../../core/service/reply";
import { core } from "../bridge";

interface Problems {
  /** Undefined until the project has been checked once. */
  readonly problems: readonly Problem[] | undefined;
  /** Why the last check of the project gave no answer. */
  readonly failure: string | undefined;
}

export const useProblems = create<Problems>(() => ({ problems: undefined, failure: undefined }));

const PAUSE_MILLISECONDS = 1200;

/** Goes up with every change, so that an answer can be known to be out of date. */
let revision = 0;
let timer: ReturnType<typeof setTimeout> | undefined;
let fileCheck: Promise<unknown> = Promise.resolve();
let projectCheck: Promise<unknown> = Promise.resolve();

/** Checks wait for one another, and one that is no longer wanted by its turn is skipped: none piles up in the core. */
export function checkFile(file: string, isWanted: () => boolean = () => true): Promise<readonly Problem[]> {
  const check = fileCheck.then(async () => {
    const asked = revision;
    const reply = isWanted() ? await core("problems.ofFile", { file }).reply : undefined;
    if (!reply?.ok) return [];
    const { problems } = useProblems.getState();
    if (problems && asked === revision) {
      useProblems.setState({ problems: [...problems.filter(({ place }) => place.file !== file), ...reply.value] });
    }
    return reply.value;
  });
  fileCheck = check;
  return check;
}

export function checkProjectSoon(delay = PAUSE_MILLISECONDS): void {
  const asked = ++revision;
  clearTimeout(timer);
  timer = setTimeout(() => (projectCheck = projectCheck.then(() => checkProject(asked))), delay);
}

export function forgetProblems(): void {
  revision++;
  clearTimeout(timer);
  useProblems.setState({ problems: undefined, failure: undefined });
}

async function checkProject(asked: number): Promise<void> {
  let found: readonly Problem[] = [];
  let from: number | undefined = 0;
  while (from !== undefined && asked === revision) {
    const reply: Reply<SomeProblems> = await core("problems.someOfProject", { from }).reply;
    if (asked !== revision) return;
    // The core starts again when the window's language changes.
    if (!reply.ok && reply.failure.kind === "stopped") return checkProjectSoon();
    if (!reply.ok) return useProblems.setState({ failure: reply.failure.message });
    found = found.concat(reply.value.problems);
    from = reply.value.next;
  }
  if (asked === revision) useProblems.setState({ problems: inOrder(found), failure: undefined });
}
