// Keeps a view in step with the core: it asks again when the question or the law changes.
import { useEffect, useRef, useState } from "react";
import { create } from "zustand";
import type { MethodName, ParamsOf, ResultOf } from "../../core/service/contract";
import type { Reply } from "../../core/service/reply";
import type { Job } from "../../preload/contract";
import { core } from "../bridge";

export interface Asking<Value> {
  /** The latest, which may answer an earlier question. */
  readonly reply: Reply<Value> | undefined;
  readonly isCurrent: boolean;
  /** The answer has been awaited for long enough to say so. */
  readonly isSlow: boolean;
  readonly stop: () => void;
}

const SLOW_MILLISECONDS = 400;

const useRevision = create<{ revision: number }>(() => ({ revision: 0 }));

/** Makes every view ask again. */
export function askAgain(): void {
  useRevision.setState(({ revision }) => ({ revision: revision + 1 }));
}

/** One request is under way at a time, and only the newest waits for it, so fast typing piles nothing up. */
export function useCore<Name extends MethodName>(
  method: Name,
  params: ParamsOf<Name> | undefined,
): Asking<ResultOf<Name>> {
  const { revision } = useRevision();
  const json = params && JSON.stringify(params);
  const question = `${revision} ${json}`;
  const [answer, setAnswer] = useState<{ question: string; reply: Reply<ResultOf<Name>> }>();
  const [slow, setSlow] = useState(false);
  const job = useRef<Job<ResultOf<Name>>>(undefined);
  const isCurrent = answer?.question === question;
  const isWaiting = json !== undefined && !isCurrent;

  useEffect(() => {
    if (json === undefined) return;
    let isWanted = true;
    void (async () => {
      await job.current?.reply;
      if (!isWanted) return;
      job.current = core(method, JSON.parse(json) as ParamsOf<Name>);
      const reply = await job.current.reply;
      if (isWanted) setAnswer({ question, reply });
    })();
    return () => void (isWanted = false);
  }, [method, json, question]);

  useEffect(() => {
    if (!isWaiting) return;
    const timer = setTimeout(() => setSlow(true), SLOW_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      setSlow(false);
    };
  }, [isWaiting]);

  return { reply: answer?.reply, isCurrent, isSlow: slow && isWaiting, stop: () => job.current?.stop() };
}
