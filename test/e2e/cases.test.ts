import { execFileSync } from "node:child_process";
import { afterAll, beforeAll, expect, test } from "vitest";
import { inRoot } from "../../scripts/paths.mjs";
import { editorOf } from "./support/editor";
import { launch, type Greffe } from "./support/launch";
import { checkScreen, eventually, parts } from "./support/window";

const EVERY_KIND = `# Harbour dues

\`\`\`catala
declaration enumeration Cargo:
  -- Ballast
  -- Timber content integer
  -- FreshFish
  -- Machinery
  -- Passengers

declaration scope HarbourDues:
  ## Share waived
  ## As the harbour master <b>decides</b>.
  input waived content decimal
  input stay content duration
  input is_foreign content boolean
  input cargo content Cargo
  input deposit content optional of money
  input berth content (integer, money)
  input pilot_aboard condition
  context base_fee content money
  output due content money
  output leaves_on content date

scope HarbourDues:
  date round down
  definition base_fee equals $100
  definition leaves_on equals |2030-01-01| + stay
  definition due equals
    (base_fee + berth.2 * berth.1) * (1.0 - waived)
    + (match cargo with pattern -- Timber content tons: $1 * tons -- anything: $0)
    + (if is_foreign then $1,000 else $0) + (if pilot_aboard then $10,000 else $0)
    - (match deposit with pattern -- Absent: $0 -- Present content paid: paid)
\`\`\`
`;
const SAVED = "tests/winter_allowance_test.catala_en";

let greffe: Greffe;
let ui: ReturnType<typeof parts>;
beforeAll(async () => {
  greffe = await launch({ sample: "en", files: { "harbour.catala_en": EVERY_KIND } });
  ui = parts(greffe.page);
  await greffe.resize(1100, 700);
});
afterAll(async () => {
  await greffe.close();
  expect(greffe.errors).toEqual([]);
});

const named = (name: string) => ({ name, exact: true });
const group = (name: string) => greffe.page.getByRole("group", named(name));
const field = (name: string, within?: string) =>
  (within ? group(within) : greffe.page).getByRole("textbox", named(name));
const choose = (name: string, option: string) =>
  greffe.page.getByRole("radiogroup", named(name)).getByText(option, { exact: true }).click();
const results = () => greffe.page.getByRole("region", named("Results"));
const output = (name: string) =>
  eventually(() => results().getByRole("listitem", named(name)).locator(".output-value").innerText());
const clerkTest = () =>
  execFileSync(process.execPath, [inRoot("dist/clerk.js"), "test"], { cwd: greffe.project, encoding: "utf8" });
async function more(entry: string) {
  await ui.button("More actions").click();
  await ui.menuItem(entry).click();
}

// Each test goes on from where the one before stopped.

test("a scope is picked, its form filled in, and the results follow the typing", async () => {
  await ui.button("Try a case").click();
  await ui.button(/^Winter allowance/).waitFor();
  await checkScreen(greffe, "case-scopes");
  await greffe.page.getByRole("searchbox", named("Filter the scopes")).fill("winter");
  await greffe.page.keyboard.press("Enter");
  await ui.sees("The first day of the winter that is claimed for.");
  await results().getByText("3 fields need an answer").waitFor();
  await checkScreen(greffe, "case-empty");

  await results().getByRole("button", named("Winter begins")).click();
  await ui.focusIsOn(field("Winter begins"));
  await greffe.page.keyboard.type("1 Nov 2030");
  await choose("Dwelling", "House");
  await field("Resident since").fill("2019-04-12");
  await output("Amount payable").toBe("$420.00");

  await ui.button("Add to Members").click();
  await ui.focusIsOn(field("Date of birth", "Person 1"));
  await output("Amount payable").toBe("—");
  await greffe.page.keyboard.type("25/12/1990");
  await field("Yearly income", "Person 1").fill("30,000.50");
  await output("Amount payable").toBe("$179.98");
  await ui.button("Duplicate Person 1").click();
  await field("Date of birth", "Person 2").fill("2022-01-17");
  await output("Basic amount").toBe("$505.00");
  await greffe.page.mouse.move(0, 0);
  await greffe.page.getByRole("tooltip").waitFor({ state: "hidden" });
  await checkScreen(greffe, "case-filled");

  await ui.button("Remove Person 1").click();
  await output("Amount payable").toBe("$505.00");
  await ui.button("Undo").click();
  await output("Amount payable").toBe("$264.98");
});

test("an ambiguous or invalid entry is flagged at its field, and gives no result", async () => {
  await field("Resident since").fill("31 February 2019");
  await ui.sees("There is no such day in the calendar.");
  expect(await field("Resident since").getAttribute("aria-invalid")).toBe("true");
  await field("Resident since").fill("2019-04-12");
  await field("Yearly income", "Person 1").fill("30,000");
  await group("Person 1").getByText("This can be read in more than one way").waitFor();
  await output("Amount payable").toBe("—");
  await checkScreen(greffe, "case-flawed");
  await ui.button("$30,000.00").click();
  await output("Amount payable").toBe("$265.00");
});

test("the case is saved as a test that passes, and opens again to be changed", async () => {
  await ui.button("Save as test").click();
  await ui.button("Save").click();
  await ui.sees("Give the test a title");
  await field("Title").fill('A "single" parent');
  await checkScreen(greffe, "case-save");
  await ui.button("Save").click();
  await ui.tab('A "single" parent').waitFor();
  await ui.test(/ASingleParent.*passed$/).waitFor();
  expect(greffe.read(SAVED)).toContain("  assertion (winter_allowance.amount_payable = $265.00)\n");

  await ui.command("Close the tab");
  greffe.write(SAVED, `${greffe.read(SAVED)}\nA note of the drafter's.\n`);
  await ui.test(/ASingleParent/).click({ button: "right" });
  await ui.menuItem("Open in the form").click();
  await output("Amount payable").toBe("$265.00");
  await field("Yearly income", "Person 1").fill("25 000 $");
  await results().getByText("The test expects $265.00.").waitFor();
  await greffe.page.keyboard.press("ControlOrMeta+s");
  await ui.dialog.getByText("in place of $265.00").waitFor();
  await ui.button("Save").click();
  await eventually(() => greffe.read(SAVED)).toContain("amount_payable = $465.00)");
  expect(greffe.read(SAVED)).toMatch(/```\n\nA note of the drafter's.\n$/);
  expect(clerkTest()).toContain("ALL TESTS PASSED");
});

test("a long computation can be stopped, which it says, and the form goes on working", async () => {
  const steps = "number of (map each i among List.sequence of 0, size to number of (List.sequence of 0, size))";
  const scope = "declaration scope Slow:\n  input size content integer\n  output total content integer";
  greffe.write("slow.catala_en", `\`\`\`catala\n${scope}\nscope Slow:\n  definition total equals ${steps}\n\`\`\`\n`);
  await ui.file("slow.catala_en").click();
  await ui.button("Try it: Slow").click();
  await field("Size").fill("50000");
  await results().getByRole("button", named("Stop")).click();
  await ui.sees("The computation was stopped before it ended.");
  await field("Size").fill("3");
  await output("Total").toBe("3");
  await more("Empty the form");
  await output("Total").toBe("—");
  await greffe.page.locator(".toast", { hasText: "The form was emptied." }).getByRole("button", named("Undo")).click();
  await output("Total").toBe("3");
  await ui.command("Close the tab");
});

test("a test that the form cannot rewrite gives its facts to a new case", async () => {
  await ui.test(/FamilyOfFour/).click({ button: "right" });
  await ui.menuItem("Open in the form").click();
  await output("Amount payable").toBe("$450.00");
  expect(await field("Yearly income", "Person 3").inputValue()).toBe("900.00");
  await more("Empty the form");
  await output("Amount payable").toBe("—");
});

test("every kind of input has its field, from a scope's declaration in the editor", async () => {
  await editorOf(greffe).open("harbour.catala_en");
  await ui.button("Try it: HarbourDues").waitFor();
  await checkScreen(greffe, "case-try-it");
  await ui.button("Try it: HarbourDues").click();
  await ui.sees("As the harbour master <b>decides</b>.");
  await ui.button("Answer the blanks with 0 and No").click();
  await field("Stay").fill("1 an et 6 mois");
  await ui.button("Choose… Cargo").click();
  await greffe.page.getByRole("option", named("Timber")).click();
  await field("Timber").fill("7");
  await output("Due").toBe("$107.00");
  await output("Leaves on").toBe("1 July 2031");
  await ui.sees("By default: $100.00");

  await field("Share waived").fill("12,5 %");
  await choose("Is foreign", "Yes");
  await choose("Deposit", "Given");
  await field("Value", "Deposit").fill("0,50 €");
  await ui.sees("nothing is converted");
  await field("Part 1").fill("2");
  await field("Part 2").fill("50");
  await choose("Pilot aboard", "Yes");
  await ui.button("Give a value: Base fee").click();
  await field("Base fee").fill("300");
  await output("Due").toBe("$11,356.50");
  await checkScreen(greffe, "case-every-kind");
  await ui.button("Use the default: Base fee").click();
  await output("Due").toBe("$11,181.50");
});

test("the results follow the law, and what was typed outlives the tab and the app", async () => {
  greffe.write("harbour.catala_en", EVERY_KIND.replace("$100", "100"));
  await results().getByText("The law has an error").waitFor();
  greffe.write("harbour.catala_en", EVERY_KIND.replace("$100", "$108"));
  await output("Due").toBe("$11,188.50");

  await ui.command("Close the tab");
  await ui.command("Try a case…");
  await ui.button(/^Harbour dues 12,5 %/).click();
  await output("Due").toBe("$11,188.50");

  await greffe.quit();
  expect(greffe.errors).toEqual([]);
  greffe = await launch({ folder: greffe.folder, args: [greffe.project] });
  await output("Due").toBe("$11,188.50");
  expect(await field("Stay").inputValue()).toBe("1 an et 6 mois");
});
