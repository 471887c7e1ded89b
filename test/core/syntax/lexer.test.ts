import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../../../core/source/language";
import { keyword, KEYWORDS } from "../../../core/syntax/keywords";
import { tokenize } from "../../../core/syntax/lexer";
import { portableCode } from "../../../core/syntax/portable";

const read = (text, language = "en") => tokenize(text, language).map(({ kind, text }) => `${kind} ${text}`);

describe("keywords", () => {
  test.each(LANGUAGES)("each one in %s is one token, named in English", (language) => {
    for (const word of KEYWORDS) expect(read(keyword(language, word), language)).toEqual([`keyword ${word}`]);
  });

  test.each([
    ["en", "under \n\u00a0 condition", ["keyword under condition"]],
    ["en", "under # no\n condition", ["name under", "comment # no", "keyword condition"]],
    ["en", "in  increasing order", ["keyword in", "name increasing", "name order"]],
    ["fr", "par  ordre décroissant", ["keyword in decreasing order"]],
    ["en", "list offset", ["keyword list of", "name fset"]],
    ["fr", "a ou bien_loué", ["name a", "keyword xor", "invalid _", "name loué"]],
    ["en", "iffy if' list si", ["name iffy", "name if'", "name list", "name si"]],
    ["en", "or if list emp", ["keyword or", "keyword if", "name list", "name emp"]],
    ["en", "constructor toString", ["name constructor", "name toString"]],
  ])("the longest token wins in %s: %j", (language, text, tokens) => {
    expect(read(text, language)).toEqual(tokens);
  });
});

test.each([
  ["l'œuvre x'", ["name l'œuvre", "name x'"]],
  ["αβγ Жук Été_2", ["name αβγ", "capitalized Жук", "capitalized Été_2"]],
  ["_x 税 😀", ["invalid _", "name x", "invalid 税", "invalid 😀"]],
  ["q\u0301", ["invalid q\u0301"]],
])("names: %s", (text, tokens) => expect(read(text)).toEqual(tokens));

test.each([
  ["en", "x-1", ["name x", "integer -1"]],
  ["en", "x--1", ["name x", "punctuation --", "integer 1"]],
  ["en", "-$ 5.5", ["money -$ 5.5"]],
  ["en", "$1,2, 3", ["money $1,2", "punctuation ,", "integer 3"]],
  ["en", "$1.234", ["money $1.23", "integer 4"]],
  ["en", "$-3", ["invalid $", "integer -3"]],
  ["en", "t.1.2", ["name t", "punctuation .", "decimal 1.2"]],
  ["en", "1e3 1.", ["integer 1", "name e3", "integer 1", "punctuation ."]],
  ["en", "|2024-02-30| |24", ["date |2024-02-30|", "invalid |", "integer 24"]],
  ["fr", "3,4 0.2", ["decimal 3,4", "integer 0", "punctuation .", "integer 2"]],
  ["fr", "-1 000,5\u00a0€ 1 2", ["money -1 000,5\u00a0€", "integer 1", "integer 2"]],
  ["pl", "1,2 PLN 1,2 3PLN", ["money 1,2 PLN", "integer 1", "punctuation ,", "integer 2", "money 3PLN"]],
])("literals in %s: %s", (language, text, tokens) => expect(read(text, language)).toEqual(tokens));

test.each([
  ["en", "+! -. *$ <=@ /^ >", "+integer -decimal *money <=date /duration >"],
  ["en", "+$5 ++ != %", "+money 5 ++ != %"],
  ["fr", ">=€", ">=money"],
  ["pl", "+PLN", "+money"],
])("operators in %s: %s", (language, text, expected) => {
  expect(tokenize(text, language).map(({ text, suffix }) => text + (suffix ?? ""))).toEqual(expected.split(" "));
});

test.each([
  ["# a\r\n#[", ["comment # a", "punctuation #["]],
  ["## a\n## b\n ## c\n#####", ["doc-comment ## a\n## b", "doc-comment ## c\n#####"]],
  ['"a\\"\n# b"]', ['string "a\\"\n# b"', "punctuation ]"]],
  ['"open\nx "y"', ['invalid "open', "name x", 'string "y"']],
  ["a\rb\u202fc\ufeff", ["name a", "name b", "name c", "invalid \ufeff"]],
])("comments, strings and space: %j", (text, tokens) => expect(read(text)).toEqual(tokens));

test.each([
  ["de\u0301finition", "definition", "définition"],
  ["e\u0301gal a\u0300", "equals", "égal à"],
  ["champ d’application", "scope", "champ d'application"],
  ["n’importe quel", "anything", "n'importe quel"],
  ["l’a\u0302ge", "l'âge", "l'âge"],
  ["1\u202f000\u00a0€", "1 000 €", "1 000 €"],
])("%s is read as its portable spelling", (written, text, portable) => {
  expect(tokenize(written, "fr")).toMatchObject([{ text, portable, start: 0, end: written.length }]);
});

test.each([
  ["champ d’application S\u00a0:", "champ d'application S :"],
  ["1\u202f000 € – a\u0302ge − 2", "1 000 € - âge - 2"],
  ["– Single : 1 — Couple content p : 2", "-- Single : 1 -- Couple content p : 2"],
  ["  – Single\n  – Child content integer", "  -- Single\n  -- Child content integer"],
  ["P { – age: a\n – Limits.floor }", "P { -- age: a\n - Limits.floor }"],
  ["#[doc = “x”] a’ # l’an – 1", '#[doc = "x"] a\' # l’an – 1'],
  ['#[doc = "l’an"]', '#[doc = "l’an"]'],
])("pasted code %j is made portable", (pasted, portable) => expect(portableCode(pasted)).toBe(portable));
