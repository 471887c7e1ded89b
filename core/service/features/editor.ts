// What the editor asks about the text on screen.
import * as z from "zod";
import { Analysis } from "../../editor/analysis";
import { complete } from "../../editor/completion/complete";
import { formatSource } from "../../editor/format";
import { hover } from "../../editor/hover";
import { findPlaces } from "../../editor/navigation";
import { outline, projectSymbols } from "../../editor/outline";
import { prepareRename, rename } from "../../editor/rename";
import { TEMPLATES } from "../../editor/template-names";
import { template } from "../../editor/templates";
import type { SourceFile } from "../../source/source-file";
import { type Method, method, noParams, offset, projectFile } from "../method";
import type { Workspace } from "../workspace";

const inFile = z.object({ file: projectFile });
const atPlace = inFile.extend({ offset });

/** Each gives null for a file that is not one of the project's Catala files, or a place where there is nothing to say. */
export const editorMethods = {
  "editor.outline": query(inFile, outline),
  "editor.hover": query(atPlace, (analysis, file, { offset }) => hover(analysis, file.path, offset)),
  "editor.complete": query(atPlace, (analysis, file, { offset }) => complete(analysis, file, offset)),
  "editor.places": query(
    atPlace.extend({ to: z.enum(["declaration", "definitions", "uses"]) }),
    (analysis, file, { offset, to }) => findPlaces(analysis, file.path, offset, to),
  ),
  "editor.prepareRename": query(atPlace, (analysis, file, { offset }) => prepareRename(analysis, file.path, offset)),
  "editor.rename": query(atPlace.extend({ name: z.string().max(1000) }), (analysis, file, { offset, name }) =>
    rename(analysis, file.path, offset, name),
  ),
  "editor.template": query(atPlace.extend({ name: z.enum(TEMPLATES) }), (analysis, file, { offset, name }) =>
    template(analysis, file, offset, name),
  ),
  "editor.format": query(inFile, (_, { text, language }) => formatSource(text, language)),
  "editor.symbols": method({
    lane: "query",
    params: noParams,
    answer: (_, { workspace }) => projectSymbols(workspace.kept(makeAnalysis)),
  }),
};

function query<Params extends { readonly file: string }, Result>(
  params: z.ZodType<Params>,
  ask: (analysis: Analysis, file: SourceFile, params: Params) => Result | undefined,
): Method<Params, Result | null, never> {
  return method({
    lane: "query",
    params,
    answer(given, { workspace }) {
      const analysis = workspace.kept(makeAnalysis);
      const file = analysis.source(workspace.pathOf(given.file));
      return (file && ask(analysis, file, given)) ?? null;
    },
  });
}

function makeAnalysis(workspace: Workspace): Analysis {
  return new Analysis(workspace);
}
