// What the core says of the law as it stands, asked again after each change.
import { useState } from "react";
import type { ListedScope } from "../../core/service/cases/scopes";
import type { MethodName, ParamsOf, ResultOf } from "../../core/service/contract";
import type { Reply } from "../../core/service/reply";
import { useCore } from "../why/use-core";

/** Never the reply to other params, which would put one scope's diagram under another's name. */
export function useReply<Name extends MethodName>(
  method: Name,
  params: ParamsOf<Name> | undefined,
): Reply<ResultOf<Name>> | undefined {
  const { reply, isCurrent } = useCore(method, params);
  const asked = JSON.stringify(params);
  const [answered, setAnswered] = useState<string>();
  if (isCurrent && answered !== asked) setAnswered(asked);
  return isCurrent || answered === asked ? reply : undefined;
}

/** The law's scopes first, then the tests. */
export function useScopes(): readonly ListedScope[] | undefined {
  const reply = useReply("cases.scopes", {});
  // A scope without inputs is most often an example, and the first in the list is the one shown unasked.
  const rank = ({ isTest, inputs }: ListedScope): number => (isTest ? 2 : inputs === 0 ? 1 : 0);
  return reply?.ok ? reply.value.toSorted((a, b) => rank(a) - rank(b)) : undefined;
}
