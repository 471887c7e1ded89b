import fc from "fast-check";
import { expect, test } from "vitest";
import { HostError } from "../../../core/host/host";
import { code, cram, memoryProject, metadata, result, ROOT, scope, testScope } from "../../support/commands";

const rates = (rate: number) => `> Module Rates\n${metadata(`declaration rate content integer equals ${rate}`)}`;
const FILES = {
  "clerk.toml": '[project]\ninclude_dirs = ["law"]\n',
  "law/rates.catala_en": rates(1),
  "tests/part.catala_en": code("declaration extra content integer equals 0"),
  "tests/uses.catala_en": `> Using Rates\n> Include: part.catala_en\n${code(testScope("Uses", "Rates.rate + extra", "1"))}`,
  "tests/alone.catala_en": code(scope("Alone", "2")) + cram("test-scope Alone", result("Alone", "2")),
};
const CACHE = `${ROOT}/_build/test-results.cache`;

function project() {
  const { host, clerk } = memoryProject(FILES);
  const rerun = async (line = "", build = "one") => {
    const { stderr } = await clerk(`test --debug ${line}`, { build });
    return [...stderr.matchAll(/Tested tests\/(\w+)/g)].map(([, name]) => name);
  };
  return { host, clerk, rerun };
}

test("only the files that read something changed are tested again", async () => {
  const { host, rerun } = project();
  expect(await rerun()).toEqual(["alone", "uses"]);
  expect(await rerun()).toEqual([]);
  host.writeText(`${ROOT}/law/rates.catala_en`, rates(2));
  expect(await rerun()).toEqual(["uses"]);
});

test("a failure is not kept, since its cause may have left no trace", async () => {
  const { host, clerk } = project();
  const readText = host.readText.bind(host);
  let isLocked = false;
  host.readText = (path) => {
    isLocked ||= path.endsWith("alone.catala_en");
    if (isLocked && path.endsWith("rates.catala_en")) throw new HostError("locked", path);
    return readText(path);
  };
  expect((await clerk("test", { build: "one" })).status).toBe(1);
  host.readText = readText;
  expect((await clerk("test", { build: "one" })).status).toBe(0);
});

test("a result is not kept for a version of a file that was replaced before its turn", async () => {
  const { host, clerk } = project();
  const path = `${ROOT}/law/rates.catala_en`;
  host.writeText(path, rates(2));
  const readText = host.readText.bind(host);
  host.readText = (read) => {
    if (read.endsWith("alone.catala_en")) host.writeText(path, rates(1));
    return readText(read);
  };
  expect((await clerk("test", { build: "one" })).status).toBe(0);
  host.readText = readText;
  host.writeText(path, rates(2));
  expect((await clerk("test", { build: "one" })).status).toBe(1);
});

test("other options, or another build, use nothing that was kept", async () => {
  const { rerun } = project();
  await rerun();
  expect(await rerun("--test-flags=-O")).toEqual(["alone", "uses"]);
  expect(await rerun("--test-flags=-O", "two")).toEqual(["alone", "uses"]);
});

test.each<[string, (text: string) => string | Uint8Array]>([
  ["cut short", (text) => text.slice(0, -20)],
  ["altered", (text) => text.replace('"passed":true', '"passed":false')],
  ["not text", () => new Uint8Array([0, 1, 2, 0, 255, 0, 0])],
])("a cache that is %s is made anew", async (_, damage) => {
  const { host, clerk, rerun } = project();
  await rerun();
  const damaged = damage(host.readText(CACHE)!);
  host.writeBytes(CACHE, typeof damaged === "string" ? new TextEncoder().encode(damaged) : damaged);
  expect(await clerk("test", { build: "one" })).toMatchObject({ status: 0, stderr: "" });
  expect(await rerun()).toEqual([]);
});

test("after any changes, the report is the one from cold", async () => {
  const versions: Record<string, (string | undefined)[]> = {
    "law/rates.catala_en": [rates(1), rates(2), "> Module Rates\n", undefined],
    "tests/rates.catala_en": [rates(3), undefined],
    "tests/part.catala_en": [
      FILES["tests/part.catala_en"],
      code("declaration extra content integer equals 1"),
      undefined,
    ],
    "tests/alone.catala_en": [
      FILES["tests/alone.catala_en"],
      FILES["tests/alone.catala_en"].replace("2", "3"),
      "Prose.\n",
      undefined,
    ],
    "clerk.toml": [FILES["clerk.toml"], ""],
  };
  const change = fc.constantFrom(
    ...Object.entries(versions).flatMap(([file, texts]) => texts.map((text) => [file, text] as const)),
  );
  const timeless = ({ status, output }: { status: number; output: string }) => [
    status,
    output.replace(/\(\d[^)]*s\)/g, ""),
  ];
  const property = fc.asyncProperty(fc.array(change, { minLength: 4, maxLength: 8 }), async (changes) => {
    const { host, clerk } = project();
    for (const [file, text] of changes) {
      if (text === undefined) host.remove(`${ROOT}/${file}`);
      else host.writeText(`${ROOT}/${file}`, text);
      expect(timeless(await clerk("test -v", { build: "one" }))).toEqual(timeless(await clerk("test -v")));
    }
  });
  await fc.assert(property, { seed: 11, numRuns: 15 });
});
