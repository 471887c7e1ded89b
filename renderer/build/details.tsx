// Why a step failed or was not done, and what to do about it.
import type { ReactNode } from "react";
import type { Tools } from "../../core/clerk/build/plan";
import type { FailedScope } from "../../core/service/build/data";
import type { Problem } from "../../core/service/data";
import { useApp } from "../project/store";
import { PlaceLink } from "../tests/place-link";
import { Button } from "../ui/button";
import { locale } from "../ui/locale";
import { Notice } from "../ui/notice";
import { Sentence } from "../ui/sentence";
import { runCommand } from "../workbench/commands";
import { trustAndRun } from "./steps";
import { type Outcome, type Step, useBuild } from "./store";
import { text } from "./text";

const MOST_ERRORS = 3;
const MOST_FAILURES = 20;

export function Details({ step, outcome }: { readonly step: Step; readonly outcome: Outcome }): ReactNode {
  const isBusy = useBuild(({ running }) => running !== undefined);
  switch (outcome.kind) {
    case "errors":
      return <Errors problems={outcome.problems[locale()]} />;
    case "tested":
      return outcome.failures.length > 0 && <Failures failures={outcome.failures} />;
    case "missing-toolchain":
      return <Installation tools={outcome.tools} />;
    case "needs-trust": {
      const trust = (
        <Button isDisabled={isBusy} onPress={() => void trustAndRun(step)}>
          {text().trust}
        </Button>
      );
      return (
        <Notice tone="caution" actions={trust}>
          {text()[outcome.reason](outcome.name)}
        </Notice>
      );
    }
    case "failed":
      return (
        <Notice tone="bad" actions={outcome.inSettings && <SettingsButton />}>
          <div className="build-detail">
            <p>
              <Sentence text={outcome.message[locale()]} />
            </p>
            <Report output={outcome.output} />
          </div>
        </Notice>
      );
    default:
      return null;
  }
}

export function Errors({ problems }: { readonly problems: readonly Problem[] }): ReactNode {
  return (
    <Notice tone="bad">
      <div className="stack">
        {problems.slice(0, MOST_ERRORS).map(({ message, place }, index) => (
          <div key={index} className="build-detail">
            <p>
              <Sentence text={message} />
            </p>
            <PlaceLink place={place} />
          </div>
        ))}
        {problems.length > MOST_ERRORS && <p>{text().moreErrors(problems.length - MOST_ERRORS)}</p>}
      </div>
    </Notice>
  );
}

export function SettingsButton({ variant }: { readonly variant?: "link" }): ReactNode {
  return (
    <Button variant={variant} onPress={() => runCommand("project.settings")}>
      {text().settings}
    </Button>
  );
}

function Failures({ failures }: { readonly failures: readonly FailedScope[] }): ReactNode {
  return (
    <Notice tone="bad">
      <div className="stack">
        {failures.slice(0, MOST_FAILURES).map(({ name, place, interpreter, output }, index) => (
          <div key={index} className="build-detail">
            <p>
              <strong>{name}.</strong> {text()[interpreter]}
            </p>
            <PlaceLink place={place} />
            <Report output={output} />
          </div>
        ))}
        {failures.length > MOST_FAILURES && <p>{text().moreFailures(failures.length - MOST_FAILURES)}</p>}
      </div>
    </Notice>
  );
}

function Installation({ tools }: { readonly tools: Tools }): ReactNode {
  const platform = useApp((state) => state.platform);
  return (
    <Notice tone="caution">
      <div className="build-detail">
        <p>{text().needsTools(tools.requirement[locale()])}</p>
        <pre className="code-block">{tools.installation[platform].join("\n")}</pre>
      </div>
    </Notice>
  );
}

function Report({ output }: { readonly output: string | undefined }): ReactNode {
  return (
    output && (
      <details>
        <summary>{text().report}</summary>
        <pre className="code-block">{output}</pre>
      </details>
    )
  );
}
