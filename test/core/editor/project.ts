// A project in memory, seen as the editor's queries see it.
import { Analysis } from "../../../core/editor/analysis";
import { MemoryHost } from "../../../core/host/memory";
import { describe } from "../../../core/report/wording/describe";
import { ProjectWorkspace } from "../../../core/service/project-workspace";

const root = "/project";

export function open(files: Record<string, string>) {
  const setup = { root, locale: "en", trusted: false } as const;
  const analysis = new Analysis(new ProjectWorkspace(new MemoryHost(files, root), setup));
  return {
    analysis,
    source: (file: string) => analysis.source(`${root}/${file}`)!,

    /** The place of the `¦` in the first occurrence of some text. */
    find(marked: string) {
      const wanted = marked.replace("¦", "");
      const [file, text] = Object.entries(files).find(([, text]) => text.includes(wanted))!;
      return { path: `${root}/${file}`, offset: text.indexOf(wanted) + marked.indexOf("¦") };
    },

    errors: (file: string) =>
      analysis
        .unitOf(`${root}/${file}`)
        .check()
        .diagnostics.filter(({ severity }) => severity === "error")
        .map((diagnostic) => describe(diagnostic, "en")),
  };
}
