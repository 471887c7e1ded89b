// The Insert menu. Each template lands at the nearest place where it is valid, and compiles before a blank is filled.
import type { Unit } from "../compiler/unit";
import { typeName } from "../report/type-name";
import type { Member, Scope, Variable } from "../resolve/declarations";
import type { Type } from "../resolve/types";
import type { TextEdit } from "../source/diagnostic";
import type { Language } from "../source/language";
import { headingTrail } from "../source/position";
import type { SourceFile } from "../source/source-file";
import type { Analysis } from "./analysis";
import type { Reader } from "./entities";
import { sampleValue } from "./sample-value";
import { type ClauseSite, clauseSites, type Landing, landBetweenParts, landInScope, nearest } from "./sites";
import { type Snippet, snippet } from "./snippet";
import { spell } from "./spelling";
import type { TemplateName } from "./template-names";
import { importedModules, scopesOf } from "./visible";

export interface Insertion {
  readonly at: number;
  readonly snippet: Snippet;
  /** To be made with it, all above `at`: an exception may need a label on the definition that it overrides. */
  readonly edits: readonly TextEdit[];
}

/** What the file must have first. */
export interface Missing {
  readonly missing: "scope" | "variable" | "definition";
}

const WORDS = {
  en: { title: "Article", text: "The text of the article.", scope: "NewScope", given: "income", result: "amount" },
  fr: { title: "Article", text: "Le texte de l’article.", scope: "NouveauChamp", given: "revenu", result: "montant" },
  pl: { title: "Artykuł", text: "Treść artykułu.", scope: "NowyZakres", given: "dochód", result: "kwota" },
} satisfies Record<Language, unknown>;
const TESTED = { en: "computation", fr: "calcul", pl: "obliczenie" };
const BASE_LABEL = { en: "general_rule", fr: "règle_générale", pl: "zasada_ogólna" };

interface Place extends Reader {
  readonly file: SourceFile;
  readonly offset: number;
  readonly unit: Unit;
  readonly sites: readonly ClauseSite[];
}

type Draft = (Landing & { readonly edits?: readonly TextEdit[] }) | Missing;

export function template(
  analysis: Analysis,
  file: SourceFile,
  offset: number,
  name: TemplateName,
): Insertion | Missing {
  const unit = analysis.unitOf(file.path);
  const place = { file, offset, unit, module: unit.module, language: file.language, sites: clauseSites(unit) };
  const draft = DRAFTS[name](place);
  if ("missing" in draft) return draft;
  return { at: draft.at, snippet: snippet(file.language, draft.pattern), edits: draft.edits ?? [] };
}

const DRAFTS: Readonly<Record<TemplateName, (place: Place) => Draft>> = {
  article({ file, offset, language }) {
    const above = headingTrail(file, offset).at(-1);
    const level = Math.max(above?.level ?? 2, 2);
    // A new article goes after the present one, whose text and code it must not take over.
    const next = file.parts.find((part) => part.kind === "heading" && part.start > offset && part.level <= level);
    const end = above && above.level > 1 ? (next?.start ?? file.text.length + 1) - 1 : offset;
    const { title, text } = WORDS[language];
    return landBetweenParts(file, end, `${"#".repeat(level)} «${title}»\n\n«${text}»`);
  },

  codeBlock: ({ file, offset }) => landBetweenParts(file, offset, "```catala\n«»\n```"),

  scope({ file, offset, language, module }) {
    const { scope, given, result } = WORDS[language];
    const name = unused(scope, (candidate) => module.types.has(candidate));
    const declaration = `<declaration> <scope> «=${name}»:
  <input> «=${given}» <content> «<money>»
  <output> «=${result}» <content> «<money>»`;
    const use = `<scope> «=${name}»:\n  <definition> «=${result}» <equals> «=${given}»`;
    return landBetweenParts(file, offset, `${fenced(declaration, "catala-metadata")}\n\n${fenced(use)}`);
  },

  definition(place) {
    const scope = currentScope(place, scopesOf(place.module));
    if (!scope) return { missing: "scope" };
    const definitions = (target: Target): ClauseSite[] => siblingsOf(place, scope.name, target.path, target.state);
    const targets = targetsOf(scope);
    const fresh = targets.find((target) => !target.isOptional && definitions(target).length === 0);
    // A bare `exception` needs the definition that it overrides to stay the only one.
    const isOpen = (target: Target): boolean =>
      definitions(target).every(({ clause }) => !clause.exception || clause.exception.label);
    const target = fresh ?? targets.find(isOpen);
    if (!target) return targets.length > 0 ? DRAFTS.exception(place) : { missing: "variable" };
    const pattern = clause({ ...target, path: `«${target.path}»` }, place, !fresh);
    return landInScope(place.file, place.offset, place.unit, scope.name, pattern);
  },

  exception(place) {
    const site = nearest(place.sites, place.file, place.offset);
    const scope = site && place.module.types.get(site.scope);
    const isTarget = ({ path, state }: Target): boolean => path === site?.path && state === site.clause.state?.text;
    const target = scope?.kind === "scope" ? targetsOf(scope).find(isTarget) : undefined;
    if (!site || !target) return { missing: "definition" };
    const { label, edits } = labelFor(site, place);
    const head = label ? `<exception> ${label}\n  ` : "<exception>\n  ";
    const offset = Math.max(place.offset, site.end);
    return { ...landInScope(place.file, offset, place.unit, site.scope, head + clause(target, place, true)), edits };
  },

  scopeTest(place) {
    const { file, offset, module, language } = place;
    const own = scopesOf(module).filter(({ isTest }) => !isTest);
    const imported = importedModules(module).flatMap((each) => scopesOf(each).filter((s) => s.isPublic && !s.isTest));
    const scope = currentScope(place, own) ?? imported[0];
    if (!scope) return { missing: "scope" };
    const name = unused(`Test${scope.name}`, (candidate) => module.types.has(candidate));
    const sub = TESTED[language];
    const inputs = scope.inputs.filter(({ input }) => input === "input").map((input) => inputTarget(sub, input));
    const output = scope.outputs.find(({ member }) => member.type.kind !== "function")?.member;
    const expected = output ? `${sub}.${output.name} = ${sampleValue(output.type, place, "  ")}` : "«<true>»";
    const tested = typeName({ kind: "structure", structure: scope.structure }, language, module);
    const lines = [...inputs.map((target) => clause(target, place, false)), `<assertion> ${expected}`];
    const code = `#[test]\n<declaration> <scope> «=${name}»:\n  <output> ${sub} <scope> ${tested}

<scope> «=${name}»:\n  ${lines.join("\n  ")}`;
    return landBetweenParts(file, offset, fenced(code));
  },

  cramTest(place) {
    const { file, unit, module } = place;
    const runnable = scopesOf(module).filter(({ inputs }) => inputs.every(({ input }) => input !== "input"));
    const scope = currentScope(place, runnable);
    // A cram test sees its file only up to its own block, so it goes below all the code of its scope.
    const last = unit.blocks.findLast(
      (block) =>
        block.file.path === file.path &&
        (!scope || block.items.some((item) => item.kind !== "broken" && item.name.text === scope.name)),
    );
    const command = scope ? `test-scope «${scope.name}»` : "«typecheck»";
    const offset = Math.max(place.offset, last?.part.start ?? 0);
    return landBetweenParts(file, offset, fenced(`$ catala ${command}`, "catala-test-cli"));
  },
};

/** Something that a scope can define. */
interface Target {
  readonly path: string;
  readonly state: string | undefined;
  readonly member: Member;
  /** A subscope's `context` variable, which has a value of its own. */
  readonly isOptional: boolean;
}

function targetsOf(scope: Scope): Target[] {
  return scope.variables.flatMap(({ member, state, input }): Target[] => {
    if (member.subscope) return member.subscope.inputs.map((variable) => inputTarget(member.name, variable));
    return input === "input" ? [] : [{ path: member.name, state: state?.name, member, isOptional: false }];
  });
}

function inputTarget(subscope: string, { member, input }: Variable): Target {
  return { path: `${subscope}.${member.name}`, state: undefined, member, isOptional: input === "context" };
}

/** A guard starts as `false`, so that no result changes until the drafter writes the real condition. */
function clause({ path, state, member }: Target, reader: Reader, isGuarded: boolean): string {
  const parameters = member.parameters.map(({ name }) => name).join(", ");
  const target = path + (parameters && ` <of> ${parameters}`) + (state ? ` <state> ${state}` : "");
  const guard = isGuarded || member.isCondition ? "\n    <under condition> «<false>»\n    <consequence>" : "";
  if (member.isCondition) return `<rule> ${target}${guard} <fulfilled>`;
  const type: Type = member.type.kind === "function" ? member.type.result : member.type;
  return `<definition> ${target}${guard} <equals> ${sampleValue(type, reader, guard ? "    " : "  ")}`;
}

/** How an exception names the definition that it overrides, and the edit that gives it a label if it needs one. */
function labelFor(site: ClauseSite, place: Place): { label: string | undefined; edits: TextEdit[] } {
  const { clause } = site;
  if (clause.label) return { label: clause.label.text, edits: [] };
  // Beside an exception with no label, the new one overrides the same definition.
  if (clause.exception) return { label: clause.exception.label?.text, edits: [] };
  const siblings = siblingsOf(place, site.scope, site.path, clause.state?.text);
  if (siblings.filter((each) => !each.clause.exception).length === 1) return { label: undefined, edits: [] };
  const label = unused(BASE_LABEL[place.language], (name) => siblings.some((each) => each.clause.label?.text === name));
  const text = spell(place.language, `<label> ${label} `);
  return { label, edits: [{ start: site.start, end: site.start, text }] };
}

function siblingsOf({ sites }: Place, scope: string, path: string, state: string | undefined): ClauseSite[] {
  return sites.filter((site) => site.scope === scope && site.path === path && site.clause.state?.text === state);
}

/** Of some scopes, the one last named above the cursor, or else the first. */
function currentScope({ unit, file, offset }: Place, scopes: readonly Scope[]): Scope | undefined {
  const mentions = unit.blocks.flatMap(({ file, part, items }) =>
    items.flatMap((item) => {
      const scope = item.kind !== "broken" && scopes.find(({ name }) => name === item.name.text);
      return scope ? [{ file, start: part.body.start + item.start, scope }] : [];
    }),
  );
  return nearest(mentions, file, offset)?.scope ?? scopes[0];
}

function unused(name: string, isTaken: (candidate: string) => boolean): string {
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = `${name}${number}`;
  return candidate;
}

function fenced(code: string, info = "catala"): string {
  return `\`\`\`${info}\n${code}\n\`\`\``;
}
