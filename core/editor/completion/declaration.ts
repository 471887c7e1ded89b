// Completion in a declaration: mostly keywords and types, since the other names are new.
import { completeExpression } from "./expression";
import { Inference, qualifierStart } from "./inference";
import { type Cursor, itemOptions, keywordOptions, moduleOptions, typeOptions } from "./names";
import { broad, narrow, type Offer, type Option } from "./option";

const BEFORE_NEW_NAME: readonly string[] = [
  "output",
  "internal",
  "data",
  "state",
  "--",
  "depends on",
  "structure",
  "enumeration",
  "type",
];
const BUILTIN_TYPES = "money, integer, decimal, boolean, date, duration, list of, optional of";

export function completeDeclaration(cursor: Cursor): Offer {
  const { words, language, module } = cursor;
  const keywords = (spellings: string): Option[] => keywordOptions(language, spellings);
  const last = words.at(-1)!.is;
  const sort = words[1]?.is;
  if (!sort) return broad(keywords("scope, structure, enumeration, type"));

  const equals = words.findIndex(({ is }) => is === "equals");
  if (equals >= 0) {
    const toplevel = module.toplevels.get(words[1]!.text);
    const body = { ...cursor, words: words.slice(equals + 1) };
    return completeExpression(body, { parameters: toplevel?.parameters ?? [], type: toplevel?.type, next: [] });
  }

  const start = qualifierStart(words, words.length);
  const lead = words[start - 1]?.is;
  const isScope = lead === "scope" && start > 2;
  if (last === ".") {
    const meaning = new Inference(cursor).path(start).meaning;
    return narrow(
      meaning?.kind === "module" ? typeOptions(meaning, false, ({ kind }) => !isScope || kind === "scope") : [],
    );
  }
  if (isScope) {
    const others = typeOptions(module, true, ({ kind, name }) => kind === "scope" && name !== words[2]!.text);
    return narrow([...others, ...moduleOptions(module, false)]);
  }
  if (expectsType(cursor)) {
    const builtins = keywords(BUILTIN_TYPES).map((option): Option => ({ ...option, kind: "type", priority: 2 }));
    return narrow([...builtins, ...typeOptions(module, true), ...moduleOptions(module)]);
  }
  if (last === "input" || last === "context") return broad(keywords("output"));
  if (BEFORE_NEW_NAME.includes(last) || (words.length === 2 && sort !== "<name>") || last === "," || last === "(")
    return broad();

  const items = cursor.startsLine ? itemOptions(language) : [];
  if (sort === "structure") return broad(keywords("data, condition, content, depends on"), items);
  if (sort === "enumeration") return broad(keywords("content"), items);
  if (sort === "type") return broad(keywords("external"), items);
  if (sort !== "scope") return broad(keywords("content, depends on, equals"), items);
  if (cursor.startsLine) return broad(keywords("input, output, internal, context, content, state, depends on"), items);
  return broad(keywords("content, condition, scope, state, depends on"));
}

function expectsType({ words }: Cursor): boolean {
  const opensType = (index: number): boolean => {
    const is = words[index]?.is;
    if (is === "(") return opensType(index - 1);
    return is === "content" || is === "list of" || is === "optional of";
  };
  if (words.at(-1)!.is !== ",") return opensType(words.length - 1);
  // A comma parts the members of a tuple type, or parameters.
  let depth = 0;
  const open = words.findLastIndex(({ is }) => (depth += is === ")" ? 1 : is === "(" ? -1 : 0) < 0);
  return open >= 0 && opensType(open);
}
