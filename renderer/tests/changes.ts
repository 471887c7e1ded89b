// Keeps the tests up with the text. After a pause in the changes, the results that they can alter go out of date or,
// in live mode, are worked out again.
import { create } from "zustand";
import { languageOfPath } from "../../core/source/language";
import type { AppState } from "../../preload/data";
import { on } from "../bridge";
import { documentOf, useDocuments } from "../documents/store";
import { preference, setPreference } from "../project/store";
import { CONFIGURATION, readConfiguration } from "./configuration";
import { discoverTests, isRunning, markStale, now, runTests, useTests } from "./store";

const LIVE = "liveTests";
const PAUSE_MILLISECONDS = { live: 60, otherwise: 350 };

export const useChanges = create<{
  /** In live mode, from a change until its results are shown. */
  isBehind: boolean;
}>(() => ({ isBehind: false }));

/** When each file last changed, until there is a pause in the changes. */
const recent = new Map<string, number>();
/** The same, until a live run has answered for it. */
const unanswered = new Map<string, number>();
const listeners: (() => void)[] = [];
let pause: ReturnType<typeof setTimeout> | undefined;
let lastLiveRun = 0;

export function isLive(state?: AppState): boolean {
  return preference(LIVE, state) === true;
}

export function setLive(live: boolean): void {
  setPreference(LIVE, live);
  if (live && !isRunning()) void runTests({}, { showFailure: false });
}

/** Calls a listener at each change to a file that tests may depend on. */
export function onLawChange(listener: () => void): void {
  listeners.push(listener);
}

export function followChanges(): void {
  // An open document tells of its own changes, saved or not.
  on("files.changed", ({ files }) => files.filter((file) => !documentOf(file)).forEach(noteChange));
  useDocuments.subscribe(({ documents }, before) => {
    for (const [file, old] of before.documents) {
      const document = documents.get(file);
      if ((document?.text ?? old.savedText) !== old.text || (document?.missing ?? false) !== old.missing)
        noteChange(file);
      else if (file === CONFIGURATION && document?.savedText !== old.savedText) void readConfiguration();
    }
  });
  useTests.subscribe((state, before) => {
    if (unanswered.size === 0 || isRunning(state) || !isRunning(before) || before.run?.isLive) return;
    if (state.run?.isStopped) giveUp();
    else afterPause();
  });
}

export function forgetChanges(): void {
  clearTimeout(pause);
  lastLiveRun++;
  recent.clear();
  giveUp();
}

function noteChange(file: string): void {
  recent.set(file, now());
  afterPause();
  if (!canAffectTests(file)) return;
  if (isLive() && !useChanges.getState().isBehind) useChanges.setState({ isBehind: true });
  for (const listener of listeners) listener();
}

function afterPause(): void {
  clearTimeout(pause);
  pause = setTimeout(catchUp, PAUSE_MILLISECONDS[isLive() ? "live" : "otherwise"]);
}

function catchUp(): void {
  const changes = [...recent].filter(([file]) => canAffectTests(file));
  if (recent.has(CONFIGURATION)) void readConfiguration();
  recent.clear();
  for (const [file, time] of changes) unanswered.set(file, time);
  // A run that the user asked for goes on to its end, and the live one follows it.
  const mustWait = isRunning() && !useTests.getState().run?.isLive;
  if (isLive() && unanswered.size > 0 && !mustWait) return void runLive();
  void discoverTests();
  for (const [file, time] of changes) void markStale(file, time);
  if (!isLive()) giveUp();
}

async function runLive(): Promise<void> {
  const mine = ++lastLiveRun;
  const changes = [...unanswered];
  const hasEnded = await runTests({ changed: changes.map(([file]) => file) }, { showFailure: false, isLive: true });
  if (mine !== lastLiveRun) return;
  if (!hasEnded) for (const [file, time] of changes) void markStale(file, time);
  // It gave way to a run of the user's.
  if (isRunning()) return;
  unanswered.clear();
  if (![...recent.keys()].some(canAffectTests)) useChanges.setState({ isBehind: false });
}

function giveUp(): void {
  unanswered.clear();
  useChanges.setState({ isBehind: false });
}

function canAffectTests(file: string): boolean {
  return languageOfPath(file) !== undefined || file === CONFIGURATION;
}
