// Kills the real app at 50 seeded moments, during edits, saves and accepts.
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { type Greffe, launch } from "./support/launch";

const [LAW, CRAM] = ["law.catala_en", "tests/cram.catala_en"];
// Long files, so that a kill can fall in the middle of a write.
const PROSE = "Every person is equal before the law, and before its code.\n\n".repeat(2000);
const cramText = (amount, recorded) =>
  `${PROSE}\`\`\`catala\ndeclaration scope A:\n  output x content integer\nscope A:\n  definition x equals ${amount}\n\`\`\`\n` +
  `\`\`\`catala-test-cli\n$ catala test-scope A\n┌─[RESULT]─ A ─\n│ x = ${recorded}\n└─\n\`\`\`\n`;

/**
 * A step waits 50 ms, then for an answer from the main process. So these make a second on an idle machine, and
 * stretch on one too busy to run the app.
 */
const STEPS_IN_A_SECOND = 20;

const moment = fc.record({
  during: fc.constantFrom("edits", "saves", "accepts"),
  steps: fc.nat(2 * STEPS_IN_A_SECOND),
  milliseconds: fc.nat(40),
});

test.each([1, 2, 3, 4, 5])("ten kills with seed %i leave every file whole and lose at most a second", async (seed) => {
  let greffe = await launch({ files: { [LAW]: PROSE, [CRAM]: cramText(1, 1) } });
  onTestFinished(() => greffe.close());
  let text = PROSE;

  for (const { during, steps, milliseconds } of fc.sample(fc.noBias(moment), { seed, numRuns: 10 })) {
    const { page } = greffe;
    await page.locator(".cm-content").first().click();
    await page.keyboard.press("ControlOrMeta+End");
    if (during === "accepts") await keepAccepting(greffe);

    const versions = [text];
    for (let step = 0; step <= steps; step++) {
      const word = `word${step} `;
      versions.push(versions.at(-1) + word);
      await page.keyboard.insertText(word);
      const saving = during === "saves" && page.keyboard.press("ControlOrMeta+s").catch(() => {});
      await sleep(step < steps ? 50 : milliseconds);
      if (step < steps) await Promise.all([saving, greffe.call("app.state")]);
    }
    await greffe.kill();

    const where = `killed during ${during}, at step ${steps}`;
    const [law, cram] = [greffe.read(LAW), greffe.read(CRAM)];
    expect(versions.at(-1).startsWith(law) && law.startsWith(PROSE) && /(\n|\d )$/.test(law), where).toBe(true);
    const [, amount, recorded] = /equals (\d+)\n.*x = (\d+)\n/s.exec(cram) ?? [];
    expect(cram === cramText(amount, recorded), where).toBe(true);

    greffe = await launch({ folder: greffe.folder });
    const recovered = (await greffe.call("documents.open", { file: LAW })).value;
    expect(recovered.conflict, where).toBeNull();
    expect(versions.indexOf(recovered.text), where).toBeGreaterThanOrEqual(Math.max(0, steps + 1 - STEPS_IN_A_SECOND));
    text = recovered.text;
  }
  expect(text.length).toBeGreaterThan(PROSE.length);
});

/** Changes the amount, runs its test and accepts the new output, over and over. Resolves after the first time. */
function keepAccepting({ page }: Greffe) {
  return page.evaluate((file) => {
    const valueOf = ({ ok, value, failure }) => (ok ? value : Promise.reject(new Error(failure.message)));
    async function acceptOnce() {
      const { text } = await valueOf(await greffe.call("documents.open", { file }));
      const start = text.indexOf("equals ") + "equals ".length;
      const next = String((Number(/x = (\d)/.exec(text)[1]) + 1) % 10);
      const changes = [{ file, edits: [{ start, end: start + 1, text: next }] }];
      await valueOf(await greffe.call("documents.applyEdits", { changes, reason: "edit" }));
      const blocks = [];
      await valueOf(await greffe.start("tests.run", {}, ({ result }) => result && blocks.push(result)).reply);
      await valueOf(await greffe.call("tests.accept", { blocks }));
    }
    const forever = () => acceptOnce().then(forever);
    return acceptOnce().then(() => void forever());
  }, CRAM);
}
