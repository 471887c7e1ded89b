import * as z from "zod";
import type { CaseInputs, Entry } from "../../cases/entry";
import { type Lane, projectFile } from "../method";

const entry: z.ZodType<Entry> = z.lazy(() =>
  z.object({
    text: z.string().optional(),
    choice: z.string().optional(),
    parts: caseInputs.optional(),
    items: z.array(entry).optional(),
    uid: z.string().optional(),
    label: z.string().optional(),
  }),
);

export const caseInputs: z.ZodType<CaseInputs> = z.record(z.string(), entry);

export const declaredName = z.string().max(1000);

export const scopeInFile = z.object({ file: projectFile, scope: declaredName });

export const caseRequest = scopeInFile.extend({ inputs: caseInputs.optional() });

export const subject = z.union([z.object({ file: projectFile, cram: z.int().nonnegative() }), caseRequest]);

const aboutTest = z.object({ subject: z.object({ inputs: z.undefined().optional() }) });

/** A test is explained by the thread that ran it, which has compiled its law already. */
export function laneOfTests(params: unknown): Lane | undefined {
  return aboutTest.safeParse(params).success ? "tests" : undefined;
}
