import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { LaneQueue } from "../../../core/service/lane-queue";
import { DEFAULT_LIMITS } from "../../../core/service/protocol";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A lane whose threads do only what the test makes them do. */
function lane(name = "tests") {
  const threads = [];
  const replies = [];
  const startThread = (events) => {
    const thread = {
      events,
      tasks: [],
      run: (task) => thread.tasks.push(task),
      askToStop: vi.fn(),
      terminate: vi.fn(),
    };
    threads.push(thread);
    return thread;
  };
  const setup = { root: "/", locale: "en", trusted: false, limits: DEFAULT_LIMITS };
  const queue = new LaneQueue(name, setup, startThread, ({ kind, id, reply }) => {
    if (kind === "reply") replies.push([id, reply.ok ? "ok" : reply.failure.kind]);
  });
  return {
    ...{ queue, threads, replies },
    ask: (id, texts = {}) =>
      queue.add({ request: { id, method: "m", params: {} }, unsaved: new Map(Object.entries(texts)), seconds: 10 }),
    answer: (id) => threads.at(-1).events.message({ kind: "reply", id, reply: { ok: true, value: null } }),
  };
}

test("each request sees the texts that it was asked about, and only changes are sent", () => {
  const { ask, answer, threads } = lane();
  ask(1, { a: "1", b: "1" });
  ask(2, { a: "2", b: "1" });
  ask(3, { a: "2" });
  [1, 2].forEach(answer);
  expect(threads[0].tasks.map(({ unsaved }) => unsaved)).toEqual([
    [
      ["a", "1"],
      ["b", "1"],
    ],
    [["a", "2"]],
    [["b", undefined]],
  ]);
});

test("a request that ends its thread does so when it has answered, and at once when it is stopped", () => {
  const { ask, answer, queue, threads, replies } = lane("job");
  const askLast = (id) =>
    queue.add({
      request: { id, method: "m", params: {} },
      unsaved: new Map([["a", "1"]]),
      seconds: 10,
      endsThread: true,
    });
  askLast(1);
  askLast(2);
  ask(3, { a: "1" });
  answer(1);
  queue.stop(2);
  answer(3);
  expect(replies).toEqual([
    [1, "ok"],
    [2, "stopped"],
    [3, "ok"],
  ]);
  expect(threads.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 1, 0]);
  expect(threads[2].tasks[0].unsaved).toEqual([["a", "1"]]);
});

test("stopping answers at once, and keeps a thread that reaches a checkpoint", () => {
  const { ask, answer, queue, threads, replies } = lane();
  [1, 2, 3].forEach((id) => ask(id));
  queue.stop(2);
  queue.stop(1);
  expect(replies).toEqual([
    [2, "stopped"],
    [1, "stopped"],
  ]);
  [1, 3].forEach(answer);
  vi.runAllTimers();
  expect([threads.length, replies.slice(2)]).toEqual([1, [[3, "ok"]]]);
});

test("a thread that will not stop is replaced, and the next one is given every text", () => {
  const { ask, queue, threads } = lane();
  ask(1, { a: "1" });
  ask(2, { a: "1" });
  queue.stop(1);
  vi.advanceTimersByTime(2000);
  expect(threads[0].terminate).toHaveBeenCalled();
  expect(threads[1].tasks).toMatchObject([{ id: 2, unsaved: [["a", "1"]] }]);
});

test("the time limit counts from the last progress", () => {
  const { ask, threads, replies } = lane();
  ask(1);
  vi.advanceTimersByTime(9000);
  threads[0].events.message({ kind: "progress", id: 1, progress: null });
  vi.advanceTimersByTime(9000);
  expect(replies).toEqual([]);
  vi.advanceTimersByTime(1000);
  expect(replies).toEqual([[1, "time-limit"]]);
});

test("a death fails the request in hand and no other", () => {
  const { ask, answer, threads, replies } = lane();
  [1, 2].forEach((id) => ask(id));
  threads[0].events.died({ outOfMemory: true, details: "" });
  threads[0].events.died({ outOfMemory: false, details: "the exit that follows" });
  answer(2);
  expect(replies).toEqual([
    [1, "out-of-memory"],
    [2, "ok"],
  ]);
});
