import { expect, test } from "vitest";
import { SettingsStore } from "../../main/settings";
import { temporaryFolder } from "./support";

const load = (root) => new SettingsStore(root, () => {});

test("settings come back", () => {
  const { root } = temporaryFolder();
  load(root).update({ theme: "dark", recent: ["/a"] });
  expect(load(root).current).toMatchObject({ version: 1, theme: "dark", recent: ["/a"] });
});

test.each(["", "{", "null", "\0\0\0", '{"version":2,"theme":"dark"}'])("%j gives the defaults", (text) => {
  expect(load(temporaryFolder({ "settings.json": text }).root).current).toMatchObject({ theme: "system", zoom: 1 });
});

test("one bad value costs that value alone", () => {
  const { root } = temporaryFolder({ "settings.json": '{"version":1,"theme":"dark","zoom":900}' });
  expect(load(root).current).toMatchObject({ theme: "dark", zoom: 1 });
});
