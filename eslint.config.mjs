import { builtinModules } from "node:module";
import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

/** The core's folders, in order. Each may import only from those before it. */
const STAGES = [
  "source",
  "syntax",
  "resolve",
  "typing",
  "values",
  "calculus",
  "stdlib",
  "evaluate",
  "report",
  "compiler",
  "proof",
  "backends",
  "literate",
  "editor",
  "explain",
  "cases",
  "review",
  "catala",
  "clerk",
  "service",
  "library",
  "bin",
];

const noPlatform = {
  regex: `^(node:.*|electron|${builtinModules.join("|")})$`,
  message: "The core reaches the outside world through core/host/host.ts.",
};
const noHostImplementation = {
  regex: "^(\\.\\./)+host/node",
  message: "Only core/bin chooses the Node host.",
};
const noRawChannels = {
  name: "electron",
  importNames: ["ipcMain", "ipcRenderer"],
  message: "Use the typed contract.",
};

function stageRules(stage, index) {
  const later = STAGES.slice(index + 1).join("|");
  const noLaterStage = { regex: `^(\\.\\./)+(${later})/`, message: "A stage imports only from the stages before it." };
  return {
    files: [`core/${stage}/**/*.ts`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [noPlatform, noHostImplementation, noLaterStage] }],
      "no-restricted-globals": ["error", "process", "Buffer", "require", "window", "document", "console", "Date"],
    },
  };
}

export default typescript.config(
  { ignores: ["dist", "release", "test-results", "core/syntax/generated"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{core,main,preload,renderer}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  STAGES.slice(0, -1).map(stageRules),
  {
    files: ["{main,preload}/**/*.ts"],
    ignores: ["main/channels.ts", "preload/index.ts"],
    rules: { "no-restricted-imports": ["error", { paths: [noRawChannels] }] },
  },
  {
    files: ["renderer/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: {
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
      "no-restricted-imports": ["error", { patterns: [{ ...noPlatform, message: "Use the typed contract." }] }],
    },
  },
);
