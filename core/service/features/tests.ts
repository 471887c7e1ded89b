// Finding and running tests. The window runs them through the `tests.run` channel, which outlives a crash of the core.
import * as z from "zod";
import type { TestFile } from "../../clerk/results";
import { acceptance, testSelection } from "../data-schemas";
import { type Context, method, noParams, projectFile } from "../method";
import { acceptedTexts } from "../test-acceptance";
import { measureCoverage } from "../test-coverage";
import { affectedTestFiles, discoverTests } from "../test-discovery";
import { executeTests } from "../test-execution";

export const testMethods = {
  /** The files that have tests, sorted. */
  "tests.discover": method({
    lane: "query",
    params: noParams,
    answer: (_, { workspace }): TestFile[] => discoverTests(workspace),
  }),
  /** The test files whose results a change to these files can alter. */
  "tests.affected": method({
    lane: "query",
    params: z.object({ files: z.array(projectFile) }),
    answer: ({ files }, { workspace }): string[] => affectedTestFiles(workspace, files),
  }),
  "tests.execute": method({ lane: "tests", params: testSelection, answer: executeTests }),
  "tests.withNewOutputs": method({ lane: "tests", params: acceptance, answer: acceptedTexts }),
  "tests.coverage": method({
    lane: "tests",
    params: z.object({ failing: z.array(z.string()).readonly() }),
    answer: ({ failing }, context: Context<null>) => measureCoverage(failing, context),
  }),
};
