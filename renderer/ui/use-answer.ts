import { useEffect, useState } from "react";

/**
 * The answer of `ask`, which is called again each time that its identity changes: give it through `useCallback`.
 * The last answer stays until the next comes, and one that comes too late is dropped.
 */
export function useAnswer<Answer>(ask: () => Promise<Answer>): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    let isCurrent = true;
    void ask().then((value) => isCurrent && setAnswer(() => value));
    return () => void (isCurrent = false);
  }, [ask]);
  return answer;
}
