import { expect, test } from "vitest";
import { linksIn } from "../../../renderer/terminal/links";

const FILES = [
  "clerk.toml",
  "law.catala_en",
  "tests/law.catala_en",
  "a/x.catala_fr",
  "b/x.catala_fr",
  "b/loi d’été.catala_fr",
];
const links = (text: string) =>
  linksIn(text, FILES).map(
    ({ start, end, file, line, column }) => `${text.slice(start, end)} → ${file} ${line} ${column}`,
  );

test.each([
  ["├─➤ tests/law.catala_en:15.3-18:", ["tests/law.catala_en:15.3-18 → tests/law.catala_en 15 3"]],
  ["■ law.catala_en:20-23 cli test failed", ["law.catala_en:20-23 → law.catala_en 20 1"]],
  ["clerk.toml:4.1-5.2: [ERROR]", ["clerk.toml:4.1-5.2 → clerk.toml 4 1"]],
  ["C:\\Users\\Hélène\\b\\x.catala_fr:7", ["b\\x.catala_fr:7 → b/x.catala_fr 7 1"]],
  ["see loi d’été.catala_fr:2", ["loi d’été.catala_fr:2 → b/loi d’été.catala_fr 2 1"]],
  ["x.catala_fr:1 could be either", []],
  ["bylaw.catala_en:1 is not in the project", []],
])("%s", (text, expected) => {
  expect(links(text)).toEqual(expected);
});
