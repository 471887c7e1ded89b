// Runs the steps of a build, alone or in the order of `clerk ci`.
import type { Progress } from "../../core/service/build/data";
import type { Job } from "../../preload/contract";
import { attempt, start } from "../bridge";
import { listedResults } from "../tests/results";
import { runTests, stopTests, useTests } from "../tests/store";
import { showView } from "../workbench/layout";
import { keyOf, listTargets, type Outcome, type Step, useBuild } from "./store";
import { toneOf } from "./verdict";

let current: { stop(): void } | undefined;

export async function runStep(step: Step): Promise<void> {
  if (current) return;
  const { ended } = useBuild.getState();
  const kept = step.kind === "clean" ? [...ended].filter(([, { outcome }]) => outcome.kind !== "built") : ended;
  useBuild.setState({ ci: undefined, ended: new Map(kept) });
  await carryOut(step);
  await listTargets();
}

/** Unlike `clerk ci`, it goes on to the other languages and targets after a failure, to show them all. */
export async function runCi(): Promise<void> {
  const overview = await listTargets();
  if (!overview || current) return;
  const ci = [
    { kind: "interpret" } as const,
    ...overview.targets.flatMap(({ name: target, languages }): Step[] => [
      { kind: "build", target },
      ...languages.map(({ backend }) => ({ kind: "test", target, backend }) as const),
    ]),
  ];
  useBuild.setState({ ci, ended: new Map() });
  let unbuilt: string | undefined;
  for (const step of ci) {
    if (step.kind === "test" && step.target === unbuilt) continue;
    const outcome = await carryOut(step);
    const hasFailed = toneOf(outcome) === "bad";
    if (outcome.kind === "stopped" || (step.kind === "interpret" && hasFailed)) break;
    if (step.kind === "build" && hasFailed) unbuilt = step.target;
  }
  await listTargets();
}

export async function trustAndRun(step: Step): Promise<void> {
  if (await attempt("project.askTrust", {})) await (useBuild.getState().ci ? runCi() : runStep(step));
}

export function stopBuild(): void {
  current?.stop();
}

export function forgetBuilds(): void {
  stopBuild();
  current = undefined;
  useBuild.setState(useBuild.getInitialState());
}

async function carryOut(step: Step): Promise<Outcome> {
  const before = useBuild.getState();
  const ended = new Map([...before.ended].filter(([key]) => key !== keyOf(step) && key !== keyOf({ kind: "clean" })));
  useBuild.setState({ running: { step }, ended });
  const job = begin(step, (progress) => useBuild.setState({ running: { step, progress } }));
  current = job;
  const reply = await job.reply;
  // The project was closed meanwhile.
  if (current !== job) return { kind: "stopped" };
  current = undefined;
  const outcome: Outcome = reply.ok
    ? reply.value
    : reply.failure.kind === "stopped"
      ? { kind: "stopped" }
      : { kind: "failed", message: { en: reply.failure.message, fr: reply.failure.message } };
  useBuild.setState(({ ended, changes }) => ({
    running: undefined,
    ended: new Map(ended).set(keyOf(step), { outcome, isStale: changes !== before.changes }),
  }));
  return outcome;
}

function begin(step: Step, onProgress: (progress: Progress) => void): Job<Outcome> {
  switch (step.kind) {
    case "build":
      return start("build.target", { target: step.target }, onProgress);
    case "test":
      return start("build.test", { target: step.target, backend: step.backend }, onProgress);
    case "clean":
      return start("build.clean", {}, onProgress);
    case "interpret":
      return { reply: interpret(), stop: stopTests };
  }
}

async function interpret(): Job<Outcome>["reply"] {
  showView("tests", { focus: false });
  const hasEnded = await runTests({}, { showFailure: false });
  const state = useTests.getState();
  if (!hasEnded) return { ok: false, failure: state.failure ?? { kind: "stopped", message: "" } };
  const results = listedResults(state);
  const passed = results.filter((result) => result.passed).length;
  return { ok: true, value: { kind: "interpreted", passed, failed: results.length - passed } };
}
