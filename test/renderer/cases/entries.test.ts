import { expect, test } from "vitest";
import type { Form, Shape } from "../../../core/cases/form";
import { changed, copyOf, withNoughts } from "../../../renderer/cases/entries";
import { labelOf, pathInWords } from "../../../renderer/cases/labels";

const part = (name: string, shape: Shape) => ({ name, doc: undefined, shape, isCondition: false, fallback: undefined });
const PERSON: Shape = {
  kind: "structure",
  name: "Person",
  parts: [part("born_on", { kind: "date" }), part("income", { kind: "money" }), part("works", { kind: "boolean" })],
};
const FORM: Form = {
  scope: "S",
  doc: undefined,
  language: "en",
  questions: [part("members", { kind: "list", of: PERSON }), part("rent", { kind: "money" })],
};

test("a change leaves the rest as the same objects, and nothing removes", () => {
  const inputs = { members: { items: [{ uid: "a" }, { uid: "b" }] }, rent: { text: "1" } };
  const after = changed(inputs, ["members", 1, "constructor"], () => ({ text: "2" }));
  expect(after.members!.items).toEqual([{ uid: "a" }, { uid: "b", parts: { constructor: { text: "2" } } }]);
  expect(after.members!.items![0]).toBe(inputs.members.items[0]);
  expect(after.rent).toBe(inputs.rent);
  expect(changed(inputs, ["members", 0], () => undefined).members!.items).toEqual([{ uid: "b" }]);
  expect(Object.keys(changed(inputs, ["rent"], () => undefined))).toEqual(["members"]);
});

test("a copy shares no identity with its original", () => {
  expect(copyOf({ uid: "a", label: "Ann", parts: { pets: { items: [{ uid: "b", text: "1" }] } } })).toEqual({
    parts: { pets: { items: [{ text: "1" }] } },
  });
});

test("noughts go in blank numbers and questions, and never over a mistake or in a date", () => {
  const filled = withNoughts(FORM, { members: { items: [{}] }, rent: { text: "a lot" } });
  expect(filled).toEqual({
    members: { items: [{ parts: { income: { text: "0" }, works: { choice: "false" } } }] },
    rent: { text: "a lot" },
  });
  expect(withNoughts(FORM, filled)).toBe(filled);
  expect(pathInWords(FORM, ["members", 0, "born_on"])).toBe("Members › Person 1 › Born on");
});

test.each([
  [undefined, "Net pay", undefined],
  ["take-home pay", "Take-home pay", undefined],
  ["Take-home pay\nAfter tax.", "Take-home pay", "After tax."],
  ["What is left after tax.", "Net pay", "What is left after tax."],
  ["What is left\nafter tax.", "Net pay", "What is left\nafter tax."],
])("the comment %j gives a label and help", (doc, label, help) => {
  expect(labelOf({ name: "net_pay", doc })).toEqual({ label, help });
});

test("an initial is dropped only if all the fields have it", () => {
  const labels = (...names: string[]) => {
    const fields = names.map((name) => ({ name, doc: undefined }));
    return fields.map((field) => labelOf(field, fields).label);
  };
  expect(labels("i_date", "i_a_un_enfant", "i_loyer")).toEqual(["Date", "A un enfant", "Loyer"]);
  expect(labels("a_un_enfant", "date", "loyer")).toEqual(["A un enfant", "Date", "Loyer"]);
});
