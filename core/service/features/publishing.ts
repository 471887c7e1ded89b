// A file, with all that it includes, as a page for a colleague to read.
import * as z from "zod";
import { CATALA_VERSION } from "../../catala/line/program";
import { htmlOf } from "../../literate/html";
import type { Language } from "../../source/language";
import type { Problem } from "../data";
import { method, projectFile } from "../method";
import { problemOf } from "../problems";

export interface Publication {
  /** What `catala html --wrap` writes. */
  readonly html: string;
  readonly language: Language;
  /** The programs of which this file is only a part. */
  readonly wholes: readonly string[];
  /** Mistakes that may leave some of the text out, such as an inclusion that is not found. */
  readonly problems: readonly Problem[];
}

export const publishingMethods = {
  // Reading is quick, and must not wait behind a proof or a build.
  "publishing.html": method({
    lane: "query",
    params: z.object({ file: projectFile, isLawOnly: z.boolean() }),
    answer({ file, isLawOnly }, { workspace }): Publication {
      const unit = workspace.compiler.load(workspace.requestFor(file));
      return {
        html: htmlOf(unit, { isWhole: true, isLawOnly }, CATALA_VERSION),
        language: unit.module.language,
        wholes: workspace.mainFilesOf(file).filter((main) => main !== file),
        problems: unit.textDiagnostics
          .filter(({ severity }) => severity === "error")
          .map((diagnostic) => problemOf(workspace, diagnostic, file)),
      };
    },
  }),
};
