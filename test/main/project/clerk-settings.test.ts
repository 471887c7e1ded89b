import fc from "fast-check";
import { expect, test } from "vitest";
import { readSettings, withSettings } from "../../../main/project/clerk-settings";
import { refusalOf } from "../support";

const FILE = `# Our project
[project]
include_dirs = [ # searched in order
  # The law
  "law", # in force
  "old"
]
default_targets = ["tax", "aid"]

# For the tax office
[[target]]
name   = "tax" # do not rename
modules = ["Tax"]
include_objects = true

[[target]]
name = "aid"
modules = ["Aid"]

[variables]
CC = "gcc"
`;

const change = (text, edit) => withSettings(text, { ...readSettings(text), ...edit(readSettings(text)) });

test.each([FILE, "", "# nothing"])("unchanged settings change no byte", (text) => {
  expect(change(text, () => ({}))).toBe(text);
});

test("comments stay with the elements of a list", () => {
  expect(change(FILE, () => ({ includeDirectories: ["new", "law"] }))).toBe(
    FILE.replace('  # The law\n  "law", # in force\n  "old"\n', '  "new",\n  # The law\n  "law", # in force\n'),
  );
});

test("targets are renamed, removed and added, and the default ones follow", () => {
  const added = { name: "new", modules: ["New"], tests: ["t"], backends: ["c"] };
  expect(
    change(FILE, ({ targets }) => ({ targets: [{ ...targets[0], name: "levy", backends: ["java"] }, added] })),
  ).toBe(
    FILE.replace('["tax", "aid"]', '["levy"]')
      .replace('"tax" #', '"levy" #')
      .replace("= true", '= true\nbackends = ["java"]')
      .replace('[[target]]\nname = "aid"\nmodules = ["Aid"]\n', "") +
      '\n[[target]]\nname = "new"\nmodules = ["New"]\ntests = ["t"]\nbackends = ["c"]\n',
  );
});

test("any text reads back as it was given", () => {
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom('"', "\\", "#", "\n", "\x7f"));
  fc.assert(
    fc.property(
      fc.constantFrom(FILE, "", "[project]"),
      fc.array(text),
      text,
      (file, includeDirectories, buildDirectory) => {
        const settings = { includeDirectories, buildDirectory };
        expect(readSettings(change(file, () => settings))).toMatchObject(settings);
      },
    ),
    { seed: 1 },
  );
});

test("a file that is broken, or laid out otherwise, is left alone", () => {
  expect(refusalOf(() => readSettings("[project"))).toBe("invalid");
  expect(refusalOf(() => readSettings("[project]\ninclude_dirs = 3"))).toBe("invalid");
  expect(refusalOf(() => change('project = { build_dir = "b" }', () => ({ buildDirectory: "c" })))).toBe("refused");
  expect(refusalOf(() => change(FILE, ({ targets }) => ({ targets: [targets[0], targets[0]] })))).toBe("invalid");
});
