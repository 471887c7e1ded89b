// The settings page's view of clerk.toml. A change rewrites the values that differ, and no other byte.
import { isDeepStrictEqual } from "node:util";
import { type AST, getStaticTOMLValue, ParseError, parseTOML } from "toml-eslint-parser";
import * as z from "zod";
import { Refusal } from "../../core/service/reply";
import { applyEdits, type TextEdit } from "../../core/source/diagnostic";
import type { ProjectSettings, TargetSettings } from "../../preload/data";

type Values = Readonly<Record<string, string | readonly string[]>>;

const strings = z.array(z.string());
const configuration = z.object({
  project: z
    .object({
      include_dirs: strings.default([]),
      build_dir: z.string().default("_build"),
      target_dir: z.string().default("_targets"),
      default_targets: strings.default([]),
    })
    .prefault({}),
  target: z
    .array(
      z.object({
        name: z.string(),
        modules: strings,
        tests: strings.default([]),
        backends: strings.default(["ocaml"]),
      }),
    )
    .default([]),
});

export function readSettings(text: string): ProjectSettings {
  const { project, target } = parse(text);
  return {
    includeDirectories: project.include_dirs,
    buildDirectory: project.build_dir,
    targetDirectory: project.target_dir,
    targets: target.map((one) => ({ ...one, formerName: one.name })),
  };
}

export function withSettings(text: string, settings: ProjectSettings): string {
  checkTargetNames(settings.targets);
  const { project, target: targets, tables } = parse(text);
  const successorOf = (name: string): TargetSettings | undefined =>
    settings.targets.find((one) => one.formerName === name);
  const edits: TextEdit[] = [];
  const appended: string[] = [];

  const projectValues = {
    include_dirs: settings.includeDirectories,
    build_dir: settings.buildDirectory,
    target_dir: settings.targetDirectory,
    default_targets: project.default_targets.flatMap((name) =>
      targets.some((one) => one.name === name) ? (successorOf(name)?.name ?? []) : name,
    ),
  };
  const projectChanges = differences(project, projectValues);
  const projectTable = tables.find((table) => table.resolvedKey.join() === "project");
  if (projectTable) edits.push(...assign(text, projectTable, projectChanges));
  else if (Object.keys(projectChanges).length > 0) appended.push(`[project]${lines(projectChanges)}\n`);

  targets.forEach((target, index) => {
    const table = tables.find((one) => one.resolvedKey.join() === `target,${index}`);
    if (!table) throw unusualLayout();
    const successor = successorOf(target.name);
    if (successor) edits.push(...assign(text, table, differences(target, valuesOf(successor))));
    else edits.push({ start: table.range[0], end: Math.min(lineEnd(text, table.range[1]) + 1, text.length), text: "" });
  });
  for (const target of settings.targets) {
    if (!targets.some(({ name }) => name === target.formerName))
      appended.push(`[[target]]${lines(valuesOf(target))}\n`);
  }

  const edited = applyEdits(
    text,
    edits.sort((a, b) => a.start - b.start),
  );
  const kept = edited === "" ? [] : [appended.length > 0 ? edited.replace(/\n*$/, "\n") : edited];
  const result = [...kept, ...appended].join("\n");
  try {
    parseTOML(result);
  } catch {
    throw unusualLayout();
  }
  return result;
}

function parse(text: string): z.output<typeof configuration> & { tables: AST.TOMLTable[] } {
  try {
    const tree = parseTOML(text);
    const tables = tree.body[0].body.filter((node) => node.type === "TOMLTable");
    return { ...configuration.parse(getStaticTOMLValue(tree)), tables };
  } catch (error) {
    if (!(error instanceof ParseError || error instanceof z.ZodError)) throw error;
    throw new Refusal("invalid", {
      en: "`clerk.toml` has a mistake, so its settings cannot be shown. Open the file: the mistake is underlined.",
      fr: "`clerk.toml` contient une erreur : ses réglages ne peuvent pas être affichés. Ouvrez le fichier, l’erreur y est soulignée.",
    });
  }
}

function valuesOf({ name, modules, tests, backends }: TargetSettings): Values {
  return { name, modules, tests, backends };
}

function differences(before: Values, after: Values): Values {
  return Object.fromEntries(Object.entries(after).filter(([key, value]) => !isDeepStrictEqual(before[key], value)));
}

function assign(text: string, table: AST.TOMLTable, values: Values): TextEdit[] {
  return Object.entries(values).map(([key, value]) => {
    const node = table.body.find((entry) => getStaticTOMLValue(entry.key).join() === key)?.value;
    if (!node) {
      const end = lineEnd(text, table.range[1]);
      return { start: end, end, text: lines({ [key]: value }) };
    }
    const [start, end] = node.range;
    const isTall = node.type === "TOMLArray" && text.slice(start, end).includes("\n");
    return { start, end, text: isTall && typeof value !== "string" ? tallArray(text, node, value) : written(value) };
  });
}

/** One element a line. Each comment stays with its element: beside it, or above it. */
function tallArray(text: string, array: AST.TOMLArray, values: readonly string[]): string {
  const bounds = [array.range[0], ...array.elements.flatMap(({ range }) => range), array.range[1]];
  // Between elements there are no strings, so every `#` starts a comment.
  const gaps = Array.from({ length: array.elements.length + 1 }, (_, index) => {
    const [first = "", ...rest] = text.slice(bounds[2 * index], bounds[2 * index + 1]).split("\n");
    return { beside: /\s*#.*/.exec(first)?.[0] ?? "", below: rest.flatMap((line) => /#.*/.exec(line)?.[0] ?? []) };
  });
  const former = array.elements.map((element) => getStaticTOMLValue(element));
  const rows = values.flatMap((value) => {
    const index = former.indexOf(value);
    return index < 0 ? `${written(value)},` : [...gaps[index]!.below, `${written(value)},${gaps[index + 1]!.beside}`];
  });
  // A comment on a line of its own may be a heading for those that follow, so it outlives its element.
  const orphans = gaps.flatMap(({ below }, index) => (values.includes(former[index] as string) ? [] : below));
  return `[${gaps[0]!.beside}\n${[...rows, ...orphans].map((row) => `  ${row}\n`).join("")}]`;
}

function lines(values: Values): string {
  return Object.entries(values)
    .map(([key, value]) => `\n${key} = ${written(value)}`)
    .join("");
}

/** A JSON string is a TOML string, but for the delete character. */
function written(value: string | readonly string[]): string {
  if (typeof value !== "string") return `[${value.map(written).join(", ")}]`;
  return JSON.stringify(value).replaceAll("\x7f", "\\u007f");
}

function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

function checkTargetNames(targets: readonly TargetSettings[]): void {
  const names = targets.map(({ name }) => name.trim());
  if (!names.includes("") && new Set(names).size === names.length) return;
  throw new Refusal("invalid", {
    en: "Each target needs a name of its own.",
    fr: "Chaque cible doit avoir un nom, différent des autres.",
  });
}

function unusualLayout(): Refusal {
  return new Refusal("refused", {
    en: "This page can only change a `clerk.toml` written with `[project]` and `[[target]]` headings. Edit the file itself.",
    fr: "Cette page ne modifie qu’un `clerk.toml` écrit avec les en-têtes `[project]` et `[[target]]`. Modifiez le fichier lui-même.",
  });
}
