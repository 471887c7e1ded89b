// The IDE, in real Electron. Times are taken inside the page, so that they leave out the driver's own.
import fs from "node:fs";
import path from "node:path";
import { editorOf } from "../e2e/support/editor";
import { type Greffe, launch } from "../e2e/support/launch";
import { heading, mebibytes, median, milliseconds, percentile, row, seconds } from "./figures";
import type { Bench, Project } from "./survey";

const LAUNCHES = 5;
const TIMED_EDITS = 40;
const KEYS = 200;
/** About 120 words a minute. */
const KEY_GAP_MILLISECONDS = 100;
const EDITS = 1000;
/** Longer than the window takes to send an edit, shorter than the editor waits before it asks for diagnostics. */
const EDIT_SENT_MILLISECONDS = 120;

export async function measureWindow({ project }: Bench) {
  heading("The IDE");
  let greffe = await launch({ sample: project.root });
  try {
    await editorOf(greffe).open(project.longest.file);
    const launches: number[] = [];
    while (launches.length < LAUNCHES) {
      await greffe.page.waitForTimeout(1000);
      await greffe.quit();
      greffe = await launch({ folder: greffe.folder, files: {} });
      launches.push(await timeSinceLaunch(greffe));
    }
    row(`launch, to ${path.basename(project.longest.file)} editable`, seconds(median(launches) / 1000));
    await measureWork(greffe, project);
  } finally {
    await greffe.close();
  }
}

async function measureWork(greffe: Greffe, project: Project) {
  const { page } = greffe;
  const editor = editorOf(greffe);
  await page.getByRole("button", { name: "Run all tests" }).click();
  await page
    .getByRole("status", { name: "Test summary" })
    .getByText(/passed/)
    .waitFor();
  const totals = await page.getByRole("status", { name: "Test summary" }).innerText();
  row(`all its processes, after a full run (${totals})`, await memoryOf(greffe));

  await editor.open(project.edited);
  await editor.moveAfter(project.amount);
  let digit = Number(project.amount.at(-1));
  const edit = async () => {
    await page.keyboard.press("Shift+ArrowLeft");
    await page.keyboard.press(String((digit = (digit % 9) + 1)));
  };
  const name = path.basename(project.edited);
  const diagnostics = await repeat(TIMED_EDITS, () => edit().then(() => timeOfDiagnostics(greffe, project.edited)));
  row(`an amount edited in ${name}, to diagnostics`, ...spread(diagnostics));

  await setLiveMode(greffe, true);
  const results = await repeat(TIMED_EDITS, async () => {
    await watchForResults(greffe);
    await edit();
    const time = await page.evaluate(() => window.resultsShown);
    await page.waitForTimeout(300);
    return time;
  });
  row("the same edit, to all affected results shown", ...spread(results));

  for (let done = 1; done <= EDITS; done++) {
    await edit();
    await settled(greffe);
    if ([1, EDITS / 2, EDITS].includes(done))
      row(`all its processes, after ${done} more live edits`, await memoryOf(greffe));
  }

  await setLiveMode(greffe, false);
  await measureKeys(greffe, project);
}

async function timeSinceLaunch({ app, page }: Greffe): Promise<number> {
  const editable = await page.waitForFunction(
    () => document.querySelector(".cm-content[contenteditable=true]") && Date.now(),
  );
  return (await editable.jsonValue()) - (await app.evaluate(() => performance.timeOrigin));
}

/** Asks what the editor is about to ask, so that its pause is left out. */
function timeOfDiagnostics({ page }: Greffe, file: string): Promise<number> {
  return page.evaluate(
    async ([file, delay]) => {
      const pause = (time: number) => new Promise((resolve) => setTimeout(resolve, time));
      await pause(delay);
      const start = performance.now();
      const reply = await window.greffe.core("problems.ofFile", { file }).reply;
      const time = performance.now() - start;
      if (!reply.ok) throw new Error(reply.failure.message);
      await pause(300);
      return time;
    },
    [file, EDIT_SENT_MILLISECONDS] as const,
  );
}

/** From the next digit typed to the frame that shows the summary no longer busy. It includes live mode's pause. */
function watchForResults({ page }: Greffe) {
  return page.evaluate(() => {
    const summary = document.querySelector('[aria-label="Test summary"]')!;
    let typed = 0;
    const note = ({ key, timeStamp }: KeyboardEvent) => /\d/.test(key) && (typed = timeStamp);
    addEventListener("keydown", note, true);
    window.resultsShown = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!typed || summary.getAttribute("aria-busy") !== "false") return;
        observer.disconnect();
        removeEventListener("keydown", note, true);
        requestAnimationFrame(() => resolve(performance.now() - typed));
      });
      observer.observe(summary, { attributeFilter: ["aria-busy"] });
    });
  });
}

/** Types a comment in a code block while tests run without a break. */
async function measureKeys(greffe: Greffe, { longest }: Project) {
  const { page } = greffe;
  await editorOf(greffe).open(longest.file);
  await editorOf(greffe).moveAfter(longest.code);
  await page.keyboard.press("End");
  await page.keyboard.type("\n# ");
  await page.evaluate(() => {
    const keys = (window.keys = []);
    const afterTask = (note: () => void) => window.scheduler.postTask(note, { priority: "user-blocking" });
    addEventListener("input", () => afterTask(() => (keys.at(-1).handled ??= performance.now())), true);
    addEventListener(
      "keydown",
      ({ timeStamp }) => {
        const key: Record<string, number> = { pressed: timeStamp };
        keys.push(key);
        requestAnimationFrame(() => {
          key.frame = performance.now();
          afterTask(() => (key.painted = performance.now()));
        });
      },
      true,
    );
  });
  const sentence = "the amount is reviewed each year ";
  for (let typed = 0; typed < KEYS; typed++) {
    // Each key changes the law, so a run never finds its results ready.
    if (await page.locator('[aria-label="Test summary"][aria-busy=false]').count()) await page.keyboard.press("F5");
    await page.keyboard.type(sentence[typed % sentence.length]);
    await page.waitForTimeout(KEY_GAP_MILLISECONDS);
  }
  const keys = (await page.evaluate(() => window.keys)).filter(({ handled, painted }) => handled && painted);
  const idle = ({ handled, frame }) => Math.max(0, frame - handled);
  const file = `${longest.lines.toLocaleString("en-US")} lines`;
  row(
    `a keystroke painted, in ${file}, during a run`,
    ...spread(keys.map((key) => key.painted - key.pressed - idle(key))),
  );
  row("the same, with the wait for the display's next frame", ...spread(keys.map((key) => key.painted - key.pressed)));
}

async function setLiveMode(greffe: Greffe, isOn: boolean) {
  await greffe.call("settings.update", { preferences: { liveTests: isOn } });
  await greffe.page.waitForTimeout(300);
  await settled(greffe);
}

const settled = ({ page }: Greffe) =>
  page.waitForFunction(() => document.querySelector('[aria-label="Test summary"][aria-busy=false]'));

/** Resident sizes count the pages that processes share once for each; Linux can also share them out. */
async function memoryOf({ app, page }: Greffe): Promise<string> {
  await page.waitForTimeout(3000);
  const processes = await app.evaluate(({ app }) => app.getAppMetrics());
  const sum = (sizeOf: (each: (typeof processes)[0]) => number) =>
    processes.reduce((all, each) => all + sizeOf(each), 0);
  const resident = `${mebibytes(sum(({ memory }) => memory.workingSetSize))} resident`;
  if (process.platform !== "linux") return resident;
  const proportional = ({ pid }) =>
    Number(/^Pss:\s+(\d+)/m.exec(fs.readFileSync(`/proc/${pid}/smaps_rollup`, "utf8"))![1]);
  return `${resident}, ${mebibytes(sum(proportional))} proportional`;
}

async function repeat(times: number, measure: () => Promise<number>) {
  const samples: number[] = [];
  while (samples.length < times) samples.push(await measure());
  return samples;
}

const spread = (samples: number[]) =>
  [`median ${milliseconds(median(samples))}`, `95th percentile ${milliseconds(percentile(samples, 95))}`] as const;
