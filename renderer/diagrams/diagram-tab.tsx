// The tab of the diagrams: which of the three, of which scope and variable.
import { Workflow } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Problem } from "../../core/service/data";
import type { VariableNode } from "../../core/service/diagrams/dependencies";
import type { ExceptionTree } from "../../core/service/diagrams/exceptions";
import type { ScopeDiagrams, VariableAddress } from "../../core/service/features/diagrams";
import type { Reply } from "../../core/service/reply";
import { openFile } from "../documents/store";
import { checkForGaps } from "../gaps/store";
import { Button } from "../ui/button";
import { Checkbox, Choice } from "../ui/field";
import { EmptyState, Notice, Progress } from "../ui/notice";
import { Picker } from "../ui/picker";
import { useReply, useScopes } from "./answers";
import { ruleCount } from "./branches";
import { DependencyDiagram, type Item } from "./dependency-diagram";
import { ExceptionDiagram } from "./exception-diagram";
import { scopeKey, variableLabel } from "./names";
import { openDiagram, useDiagram, type View } from "./store";
import { text } from "./text";
import "./diagrams.css";

const VIEWS: readonly View[] = ["scopes", "variables", "exceptions"];

export function DiagramTab(): ReactNode {
  const { view, subject: chosen } = useDiagram();
  const scopes = useScopes();
  const subject: VariableAddress | undefined =
    chosen ?? (scopes?.[0] && { file: scopes[0].file, scope: scopes[0].scope });
  const reply = useReply(
    "diagrams.scope",
    view !== "scopes" && subject ? { file: subject.file, scope: subject.scope } : undefined,
  );
  const diagrams = reply?.ok ? reply.value : undefined;
  const tree = diagrams && treeOf(diagrams, subject?.variable);

  return (
    <div className="diagram fill">
      <h2 className="unseen">{text().diagrams}</h2>
      <div className="diagram-bar row">
        <Choice
          label={text().diagram}
          hideLabel
          options={VIEWS.map((value) => ({ value, label: text()[value] }))}
          value={view}
          onChange={(next) => openDiagram(next)}
        />
        {view !== "scopes" && subject && (
          <Picker
            label={text().scope}
            hideLabel
            options={(scopes ?? []).map((each) => ({ value: scopeKey(each), label: each.scope, detail: each.file }))}
            value={scopeKey(subject)}
            placeholder={subject.scope}
            onChange={(key) => {
              const { file, scope } = scopes!.find((each) => scopeKey(each) === key)!;
              openDiagram(view, { file, scope });
            }}
          />
        )}
        {view === "exceptions" && subject && diagrams && diagrams.trees.length > 0 && (
          <Picker
            label={text().variable}
            hideLabel
            options={diagrams.trees.map(({ variable, roots }) => ({
              value: variable,
              label: variableLabel(variable),
              detail: text().rules(ruleCount(roots)),
            }))}
            value={tree?.variable}
            onChange={(variable) => openDiagram(view, { ...subject, variable })}
          />
        )}
      </div>
      {view !== "scopes" && diagrams?.problem && <Incomplete message={text().hasError} problem={diagrams.problem} />}
      {scopes?.length === 0 ? (
        <EmptyState icon={Workflow} title={text().noScopes}>
          {text().noScopesNext}
        </EmptyState>
      ) : view === "scopes" ? (
        <ScopesDiagram />
      ) : !subject || !diagrams ? (
        <Waiting reply={reply} />
      ) : view === "variables" ? (
        <VariablesDiagram key={scopeKey(subject)} subject={subject} variables={diagrams.variables} />
      ) : tree ? (
        <ExceptionDiagram key={`${tree.variable} ${scopeKey(subject)}`} tree={tree} language={diagrams.language} />
      ) : (
        <EmptyState title={text().noRules}>
          {subject.variable && diagrams.trees.length > 0
            ? text().notDefinedHere(variableLabel(subject.variable))
            : text().definesNothing(subject.scope)}
        </EmptyState>
      )}
    </div>
  );
}

/** A subscope stands for its inputs. With no variable chosen, the tree with the most rules is the one worth a look. */
function treeOf({ trees }: ScopeDiagrams, name: string | undefined): ExceptionTree | undefined {
  return trees
    .filter(({ variable }) => name === undefined || variable === name || variable.startsWith(`${name}.`))
    .toSorted((a, b) => ruleCount(b.roots) - ruleCount(a.roots))[0];
}

function VariablesDiagram(props: {
  readonly subject: VariableAddress;
  readonly variables: readonly VariableNode[];
}): ReactNode {
  const { subject, variables } = props;
  if (variables.length === 0) return <EmptyState title={text().noVariables} />;
  const items = variables.map(({ name, role, type, doc, place, uses, trees, callee }): Item => ({
    ...{ id: name, name: variableLabel(name), role, detail: type, doc, place },
    uses: uses.map((index) => variables[index]!.name),
    actions: [
      ...(callee ? [{ label: text().showVariables, run: () => openDiagram("variables", callee) }] : []),
      ...(trees.length > 0
        ? [{ label: text().showExceptions, run: () => openDiagram("exceptions", { ...subject, variable: name }) }]
        : []),
    ],
  }));
  return (
    <DependencyDiagram
      label={text().variablesOf(subject.scope)}
      items={items}
      chosen={subject.variable?.split(".")[0]}
      onChoose={(variable) => openDiagram("variables", { ...subject, variable })}
    />
  );
}

function ScopesDiagram(): ReactNode {
  const { subject } = useDiagram();
  const reply = useReply("diagrams.project", {});
  const [wantsTests, setWantsTests] = useState(false);
  if (!reply?.ok) return <Waiting reply={reply} />;
  const { nodes, broken } = reply.value;
  const ids = nodes.map(({ address }, index) => {
    // Two programs may make different scopes of one declaration.
    const key = scopeKey(address);
    return nodes.findIndex((other) => scopeKey(other.address) === key) === index ? key : `${key} ${index}`;
  });
  const hasOnlyTests = nodes.every(({ isTest }) => isTest);
  const items = nodes.flatMap(({ name, module, isTest, doc, place, uses, address }, index): Item[] => {
    if (isTest && !wantsTests && !hasOnlyTests) return [];
    const actions = [
      { label: text().showVariables, run: () => openDiagram("variables", address) },
      { label: text().checkScope, run: () => checkForGaps(address) },
    ];
    const role = isTest ? "test" : "scope";
    return [{ id: ids[index]!, name, role, detail: module, doc, place, uses: uses.map((used) => ids[used]!), actions }];
  });
  return (
    <>
      {broken[0] && <Incomplete message={text().leftOut(broken.length, broken[0].file)} problem={broken[0].problem} />}
      {items.length > 0 && (
        <DependencyDiagram
          label={text().scopesOfProject}
          items={items}
          chosen={subject && scopeKey(subject)}
          onChoose={(id) => openDiagram("scopes", nodes[ids.indexOf(id)]!.address)}
        >
          {!hasOnlyTests && nodes.some(({ isTest }) => isTest) && (
            <Checkbox isSelected={wantsTests} onChange={setWantsTests}>
              {text().withTests}
            </Checkbox>
          )}
        </DependencyDiagram>
      )}
    </>
  );
}

function Waiting({ reply }: { readonly reply: Reply<unknown> | undefined }): ReactNode {
  if (!reply || reply.ok) {
    return (
      <div className="fill" tabIndex={-1} data-main-focus>
        <Progress label={text().drawing} />
      </div>
    );
  }
  return <EmptyState title={text().notDrawn}>{reply.failure.message}</EmptyState>;
}

function Incomplete({
  message,
  problem: { place },
}: {
  readonly message: string;
  readonly problem: Problem;
}): ReactNode {
  const show = <Button onPress={() => void openFile(place.file, place)}>{text().showError}</Button>;
  return (
    <Notice tone="caution" banner actions={show}>
      {message}
    </Notice>
  );
}
