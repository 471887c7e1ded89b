// A variable's rules, each exception after what it overrides, with the branch of the last run lit.
import { Ban, CircleCheck, CircleMinus, Search } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ExceptionTree } from "../../core/service/diagrams/exceptions";
import type { Language } from "../../core/source/language";
import { openFile } from "../documents/store";
import { Button } from "../ui/button";
import { EmptyState, Status } from "../ui/notice";
import { Picker } from "../ui/picker";
import { useLastRun } from "../why/last-run";
import { useReply } from "./answers";
import { type Branch, branchesOf, placeKey } from "./branches";
import { Canvas, type CanvasArrow, type CanvasNode } from "./canvas";
import { articleLabel, variableLabel } from "./names";
import { RuleCode } from "./rule-code";
import { text } from "./text";

const DEFAULT = "default";
/** With fewer rules, all are in sight. */
const SEARCHED_FROM = 5;
/** A table of rates can be forty rules of equal rank, which would hide the shape of the tree. */
const MOST_RULES_IN_SIGHT = 3;

export function ExceptionDiagram(props: { readonly tree: ExceptionTree; readonly language: Language }): ReactNode {
  const { tree, language } = props;
  const { run } = useLastRun();
  const verdicts = useReply("why.verdicts", run && { subject: run.subject });
  const account = useReply("why.explain", run && { subject: run.subject });
  const [sought, setSought] = useState<string>();
  const name = variableLabel(tree.variable);
  if (tree.roots.length === 0) {
    return (
      <EmptyState title={text().noRules}>{text()[tree.isCondition ? "alwaysFalse" : "undefined"](name)}</EmptyState>
    );
  }

  const branches = branchesOf(tree.roots, verdicts?.ok ? verdicts.value : []);
  const rules = branches.flatMap((branch) => branch.rules);
  const applied = rules.filter(({ fate }) => fate === "applied");
  const isReached = rules.some(({ fate }) => fate !== undefined);
  // Several rules also apply when a scope runs several times, so only the step that failed tells of a conflict.
  const failed = account?.ok && account.value.kind === "account" ? account.value.step : undefined;
  const isHere = failed?.rules.some(({ place }) => rules.some((rule) => placeKey(rule.place) === placeKey(place)));
  const fault = isHere && (failed?.kind === "conflict" || failed?.kind === "no-rule") ? failed.kind : undefined;
  const nodes = branches.map((branch): CanvasNode => {
    return { id: branch.id, content: <BranchCard branch={branch} language={language} sought={sought} /> };
  });
  const arrows = branches.flatMap(({ id, parent, isLit }): CanvasArrow[] => {
    const from = parent?.id ?? (tree.isCondition ? DEFAULT : undefined);
    return from ? [{ from, to: id, tone: isLit ? "lit" : "plain" }] : [];
  });
  if (tree.isCondition) nodes.unshift({ id: DEFAULT, content: <DefaultCard isLit={isReached && !applied.length} /> });

  return (
    <>
      <div className="diagram-caption row">
        <p className="spacer">
          <span className="diagram-title">{name}</span> <span className="soft">{text().rules(rules.length)}</span>
        </p>
        {rules.length >= SEARCHED_FROM && (
          <Picker
            label={text().findRule}
            hideLabel
            icon={Search}
            value={sought}
            onChange={setSought}
            options={rules.map(({ place, conditions, consequence }) => ({
              value: placeKey(place),
              label: articleLabel(place),
              detail: (conditions.join(" ") || consequence).replace(/\s+/g, " ").slice(0, 400),
            }))}
          />
        )}
      </div>
      <Canvas
        tone={fault ? "bad" : "good"}
        label={text().exceptionsOf(name)}
        nodes={nodes}
        arrows={arrows}
        isTree
        anchor={sought ?? (applied[0] && placeKey(applied[0].place))}
      />
      <div className="diagram-foot" role="status">
        {!run ? (
          <span className="soft">
            {rules.length > 1 && text().exceptionsLegend} {text().noRun}
          </span>
        ) : !verdicts || !account ? (
          <Status tone="busy">{text().running(run.name)}</Status>
        ) : fault ? (
          <Status tone="bad">{text()[fault](run.name)}</Status>
        ) : !isReached ? (
          <span className="soft">{text().notReached(run.name)}</span>
        ) : (
          <Status tone={applied.length > 0 ? "good" : "info"}>{text().appliedIn(applied.length, run.name)}</Status>
        )}
      </div>
    </>
  );
}

const FATE_ICONS = { applied: CircleCheck, "not-applicable": CircleMinus, "set-aside": Ban };

function BranchCard(props: {
  readonly branch: Branch;
  readonly language: Language;
  readonly sought: string | undefined;
}): ReactNode {
  const { label, parent, rules } = props.branch;
  const [isUnfolded, setUnfolded] = useState(false);
  const notable = rules.filter(({ fate, place }) => fate === "applied" || placeKey(place) === props.sought);
  const isLong = rules.length > MOST_RULES_IN_SIGHT;
  const shown = !isLong || isUnfolded ? rules : notable.length > 0 ? notable : rules.slice(0, 1);
  return (
    <div className="branch" data-lit={rules.some(({ fate }) => fate === "applied") || undefined}>
      <p className="branch-head row">
        <span className="caption">{text()[parent ? "exception" : "generalRule"](rules.length)}</span>
        {parent?.label && <span className="unseen">{text().exceptionTo(parent.label)}</span>}
        {label && <code className="clip soft">{label}</code>}
      </p>
      {isLong && (
        <Button variant="link" aria-expanded={isUnfolded} onPress={() => setUnfolded(!isUnfolded)}>
          {isUnfolded ? text().foldRules : text().allRules(rules.length)}
        </Button>
      )}
      {shown.map((rule) => {
        const { place, fate } = rule;
        const key = placeKey(place);
        const Icon = fate && FATE_ICONS[fate];
        return (
          <div
            key={key}
            className="branch-rule"
            data-anchor={key}
            data-fate={fate}
            data-sought={key === props.sought || undefined}
          >
            <Button variant="link" onPress={() => void openFile(place.file, place)}>
              <span title={[...place.headings, text().line(place.file, place.line)].join("\n")}>
                {articleLabel(place)}
              </span>
            </Button>
            <RuleCode rule={rule} language={props.language} />
            {Icon && (
              <p className="rule-fate row">
                <Icon size={14} aria-hidden />
                {text()[fate]}
              </p>
            )}
          </div>
        );
      })}
    </div>
  );
}

function DefaultCard({ isLit }: { readonly isLit: boolean }): ReactNode {
  return (
    <div className="branch branch-default" data-lit={isLit || undefined}>
      <div className="branch-rule" data-fate={isLit ? "applied" : undefined}>
        <p className="caption">{text().byDefault}</p>
        <p>{text().notFulfilled}</p>
        {isLit && (
          <p className="rule-fate row">
            <CircleCheck size={14} aria-hidden />
            {text().applied}
          </p>
        )}
      </div>
    </div>
  );
}
