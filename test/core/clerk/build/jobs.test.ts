import { expect, test } from "vitest";
import { invocationOf, jobsOf, runJobs } from "../../../../core/clerk/build/jobs";

const javac = (source, ...needed) => ({
  arguments: ["javac"],
  operands: [`${source}.java`],
  searchPath: { variable: "CLASSPATH", directories: [source.split("/")[0]] },
  inputs: [`${source}.java`, ...needed.map((name) => `${name}.class`)],
  outputs: [`${source}.class`],
  tools: undefined,
});

const step = (output, ...inputs) => [{ arguments: ["cc"], inputs, outputs: [output], tools: undefined }];

test("one call compiles many files, unless two have the same name", () => {
  const jobs = jobsOf([javac("a/Base"), javac("b/test", "a/Base"), javac("c/test", "a/Base"), javac("c/other")]);
  expect(jobs.map((job) => invocationOf(job, true))).toEqual([
    { arguments: ["javac", "a/Base.java", "b/test.java"], environment: { CLASSPATH: "a;b" } },
    { arguments: ["javac", "c/test.java", "c/other.java"], environment: { CLASSPATH: "c" } },
  ]);
});

test("jobs run two at a time, each after those that make its inputs", async () => {
  const events = [];
  await runJobs([step("a"), step("b", "a"), step("c"), step("d"), step("e", "b", "d")], 2, async ([{ outputs }]) => {
    events.push(`+${outputs[0]}`);
    await Promise.resolve();
    events.push(`-${outputs[0]}`);
  });
  let running = 0;
  expect(Math.max(...events.map((event) => (running += event[0] === "+" ? 1 : -1)))).toBe(2);
  for (const [before, after] of ["ab", "be", "de"])
    expect(events.indexOf(`-${before}`)).toBeLessThan(events.indexOf(`+${after}`));
});

test("after a failure, no other job starts", async () => {
  const started = [];
  const run = async ([{ outputs }]) => {
    started.push(outputs[0]);
    throw new Error("no");
  };
  await expect(runJobs([step("a"), step("b")], 1, run)).rejects.toThrow("no");
  expect(started).toEqual(["a"]);
});
