// Running tests, and accepting new outputs.
import { acceptance, testSelection } from "../../core/service/data-schemas";
import { outOfDate } from "../../core/service/reply";
import type { Handlers } from "./handler";

export const testHandlers: Handlers<"tests"> = {
  "tests.run": {
    args: testSelection,
    answer: (selection, { projects }, call) => projects.required.runs.run(selection, call),
  },
  "tests.accept": {
    args: acceptance,
    async answer(accepted, { projects }) {
      const { core, documents, changes } = projects.required;
      const files = await core.request("tests.withNewOutputs", accepted);
      // The user may have typed while the core worked.
      for (const { file, before } of files) if (documents.textOf(file) !== before) throw outOfDate(file);
      return changes.replace(new Map(files.map(({ file, after }) => [file, after])), "accept");
    },
  },
};
