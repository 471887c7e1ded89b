// Finding and running tests. The window runs them through the `tests.run` channel, which outlives a crash of the core.
import * as z from "zod";
import type { TestFile } from "../../clerk/results";
import { acceptedBlocks, testSelection } from "../data-schemas";
import { type Context, method, noParams, projectFile } from "../method";
import { affectedTestFiles, discoverTests } from "../test-discovery";
import { executeTests, withNewOutputs } from "../test-execution";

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
  "tests.withNewOutputs": method({
    lane: "tests",
    params: z.object({ blocks: acceptedBlocks }),
    answer: ({ blocks }, context: Context<null>) => withNewOutputs(blocks, context),
  }),
};
