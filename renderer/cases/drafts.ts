// The cases being tried. What was typed outlives its tab, and comes back at the next start.
import * as z from "zod/mini";
import { create } from "zustand";
import type { CaseInputs, CaseRequest } from "../../core/cases/entry";
import type { OpenedTest } from "../../core/service/cases/scopes";
import type { Keepsake } from "../workbench/feature";
import { dropTabs, useTabs } from "../workbench/tabs";

export interface Draft extends CaseRequest {
  /** The subject of its tab. */
  readonly id: string;
  readonly inputs: CaseInputs;
  /** The test that it was opened from or saved as, with the inputs that the test had then. */
  readonly test?: (OpenedTest["test"] & { readonly inputs: CaseInputs }) | undefined;
}

/** The one last changed or opened comes first. */
export const useDrafts = create<{ drafts: readonly Draft[] }>(() => ({ drafts: [] }));

const MOST_DRAFTS = 40;
/** The main process keeps a million characters for the whole window. */
const MOST_KEPT_CHARACTERS = 700_000;
const PAUSE_MILLISECONDS = 250;

export function draftOf(id: string): Draft | undefined {
  return useDrafts.getState().drafts.find((draft) => draft.id === id);
}

export function putDraft(draft: Draft): void {
  const isOpen = ({ id }: Draft): boolean => useTabs.getState().tabs.some(({ subject }) => subject === id);
  const others = useDrafts.getState().drafts.filter(({ id }) => id !== draft.id);
  useDrafts.setState({ drafts: [draft, ...others.filter((other, index) => index < MOST_DRAFTS || isOpen(other))] });
}

export function changeDraft(id: string, change: Partial<Draft>): void {
  const draft = draftOf(id);
  if (draft) putDraft({ ...draft, ...change });
}

export function dropDraft(id: string): void {
  dropTabs(({ kind, subject }) => kind === "case" && subject === id);
  useDrafts.setState(({ drafts }) => ({ drafts: drafts.filter((draft) => draft.id !== id) }));
}

/** It holds something that no file does. */
export function isUnsaved({ inputs, test }: Draft): boolean {
  return JSON.stringify(inputs) !== JSON.stringify(test?.inputs ?? {});
}

export function linkedTo({ test, ...request }: OpenedTest): Omit<Draft, "id"> {
  return { ...request, test: { ...test, inputs: request.inputs } };
}

export function followMove({ from, to }: { readonly from: string; readonly to: string }): void {
  const moved = (file: string): string => (`${file}/`.startsWith(`${from}/`) ? to + file.slice(from.length) : file);
  useDrafts.setState(({ drafts }) => ({
    drafts: drafts.map(({ file, test, ...rest }) => ({
      ...rest,
      file: moved(file),
      test: test && { ...test, file: moved(test.file) },
    })),
  }));
}

const INPUTS: z.ZodMiniType<CaseInputs> = z.lazy(() => z.record(z.string(), ENTRY));
const ENTRY: z.ZodMiniType<CaseInputs[string]> = z.lazy(() =>
  z.object({
    text: z.optional(z.string()),
    choice: z.optional(z.string()),
    parts: z.optional(INPUTS),
    items: z.optional(z.array(ENTRY)),
    uid: z.optional(z.string()),
    label: z.optional(z.string()),
  }),
);
const TEST = z.object({
  file: z.string(),
  name: z.string(),
  title: z.string(),
  description: z.string(),
  expected: INPUTS,
  inputs: INPUTS,
});
const KEPT = z.object({
  version: z.literal(1),
  drafts: z.array(
    z.object({ id: z.string(), file: z.string(), scope: z.string(), inputs: INPUTS, test: z.optional(TEST) }),
  ),
});

export const draftKeepsake: Keepsake = {
  name: "cases",
  read() {
    let room = MOST_KEPT_CHARACTERS;
    const drafts = useDrafts.getState().drafts.filter((draft) => {
      const { length } = JSON.stringify(draft);
      return length <= room && (room -= length) >= 0;
    });
    return { version: 1, drafts };
  },
  // The check puts keys in its own order, which would make a saved test look changed.
  restore: (kept) =>
    useDrafts.setState({ drafts: KEPT.safeParse(kept).success ? (kept as z.infer<typeof KEPT>).drafts : [] }),
  subscribe(changed) {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = useDrafts.subscribe(() => {
      timer ??= setTimeout(() => {
        timer = undefined;
        changed();
      }, PAUSE_MILLISECONDS);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  },
};
