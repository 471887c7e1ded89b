// What the core says of the law as it stands, asked again after each change.
import { useEffect, useState } from "react";
import type { ListedScope } from "../../core/service/cases/scopes";
import type { MethodName, ParamsOf, ResultOf } from "../../core/service/contract";
import type { Reply } from "../../core/service/reply";
import { core } from "../bridge";
import { useRevision } from "../documents/revision";

/** Undefined until there is an answer to these very params. The answer from before a change stays until the next. */
export function useCore<Name extends MethodName>(
  method: Name,
  params: ParamsOf<Name> | undefined,
): Reply<ResultOf<Name>> | undefined {
  const { revision } = useRevision();
  const asked = JSON.stringify(params);
  const [answer, setAnswer] = useState<{ asked: string; reply: Reply<ResultOf<Name>> }>();
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    if (asked === undefined) return;
    let isCurrent = true;
    void core(method, JSON.parse(asked) as ParamsOf<Name>).reply.then((reply) => {
      if (!isCurrent) return;
      // The core starts again when the language or the trust changes.
      if (!reply.ok && reply.failure.kind === "stopped") setAttempt(attempt + 1);
      else setAnswer({ asked, reply });
    });
    return () => void (isCurrent = false);
  }, [method, asked, revision, attempt]);
  return answer?.asked === asked ? answer?.reply : undefined;
}

/** The law's scopes first, then the tests. */
export function useScopes(): readonly ListedScope[] | undefined {
  const reply = useCore("cases.scopes", {});
  return reply && (reply.ok ? reply.value.toSorted((a, b) => Number(a.isTest) - Number(b.isTest)) : []);
}
