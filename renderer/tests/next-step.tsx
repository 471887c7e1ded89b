// Beneath the tests, what a run leads on to: the review of what has changed, or what no test has applied.
import { GitCompareArrows, CircleDashed } from "lucide-react";
import type { ReactNode } from "react";
import { reviewable } from "../review/proposals";
import { text as reviewText } from "../review/text";
import { Button } from "../ui/button";
import { commandTitle, runCommand } from "../workbench/commands";
import { useTests } from "./store";

export function NextStep(): ReactNode {
  const changes = useTests((state) => reviewable(state).length);
  const hasRun = useTests(({ results }) => results.size > 0);
  if (!hasRun) return null;
  return (
    <div className="tests-next">
      {changes > 0 ? (
        <Button icon={GitCompareArrows} onPress={() => runCommand("tests.review")}>
          {reviewText().review(changes)}
        </Button>
      ) : (
        <Button icon={CircleDashed} onPress={() => runCommand("tests.untested")}>
          {commandTitle("tests.untested")}
        </Button>
      )}
    </div>
  );
}
