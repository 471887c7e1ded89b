import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Dispatcher } from "../../../core/service/dispatcher";
import { DEFAULT_LIMITS } from "../../../core/service/protocol";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("a test is explained by the thread that runs tests, unless that one is running them", () => {
  const threads = [];
  const startThread = (events) => {
    const thread = { events, ids: [], run: ({ id }) => thread.ids.push(id), askToStop() {}, terminate() {} };
    threads.push(thread);
    return thread;
  };
  const setup = { root: "/", locale: "en", trusted: false, limits: DEFAULT_LIMITS } as const;
  const dispatcher = new Dispatcher(setup, startThread, () => {});
  const ask = (id, method, params) => dispatcher.receive({ kind: "request", id, method, params });
  const answer = (id) =>
    threads.find(({ ids }) => ids.includes(id)).events.message({ kind: "reply", id, reply: { ok: true, value: null } });
  const subject = { file: "a.catala_en", scope: "Test" };

  ask(1, "tests.execute", {});
  ask(2, "why.explain", { subject });
  [1, 2].forEach(answer);
  ask(3, "why.prepare", { subject });
  ask(4, "why.explain", { subject });
  ask(5, "why.explain", { subject: { ...subject, inputs: {} } });
  answer(3);
  expect(threads.map(({ ids }) => ids)).toEqual([[], [1, 3, 4], [2, 5]]);
});
