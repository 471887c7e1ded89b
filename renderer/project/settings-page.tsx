// clerk.toml as a form.
import { FileCog, Plus } from "lucide-react";
import { normalize } from "pathe";
import { useEffect, type ReactNode } from "react";
import { CheckboxGroup, Label, Text } from "react-aria-components";
import { languageOfPath } from "../../core/source/language";
import type { ProjectSettings, TargetSettings } from "../../preload/data";
import { attempt, on } from "../bridge";
import { openFile } from "../documents/store";
import { folderOf } from "../files/paths";
import { Button } from "../ui/button";
import { Checkbox, Field } from "../ui/field";
import { EmptyState } from "../ui/notice";
import { Page, Section } from "../ui/page";
import { Sentence } from "../ui/sentence";
import { discardDraft, readSettings, saveDraft, targetProblems, useDraft, type TargetProblems } from "./settings-draft";
import { text } from "./settings-text";
import { useApp, useEntries } from "./store";
import "./settings-page.css";

const BACKENDS = { c: "C", java: "Java", ocaml: "OCaml", python: "Python" };

export function SettingsPage(): ReactNode {
  const { stored, draft, showsProblems } = useDraft();
  useEffect(() => {
    void readSettings();
    return on("files.changed", ({ files }) => files.includes("clerk.toml") && void readSettings());
  }, []);
  if (!stored) return null;
  if (!stored.ok) {
    const open = (
      <Button variant="primary" onPress={() => void openFile("clerk.toml")}>
        {text().openFile}
      </Button>
    );
    return (
      <EmptyState icon={FileCog} title={text().unreadable} action={open}>
        {stored.failure.message}
      </EmptyState>
    );
  }

  const settings = draft ?? stored.value;
  const { targets } = settings;
  const change = (part: Partial<ProjectSettings>): void => useDraft.setState({ draft: { ...settings, ...part } });
  return (
    <>
      <Page title={text().title} subtitle={<Sentence text={text().subtitle} />}>
        <Section title={text().folders}>
          <ModuleFolders
            chosen={settings.includeDirectories}
            onChange={(includeDirectories) => change({ includeDirectories })}
          />
          <div className="settings-pair">
            <Field
              label={text().build}
              description={text().buildHelp}
              value={settings.buildDirectory}
              onChange={(buildDirectory) => change({ buildDirectory })}
            />
            <Field
              label={text().target}
              description={text().targetHelp}
              value={settings.targetDirectory}
              onChange={(targetDirectory) => change({ targetDirectory })}
            />
          </div>
        </Section>
        <Section title={text().targets}>
          <p className="soft">{text().targetsHelp}</p>
          {targets.map((target, index) => (
            <Target
              key={index}
              target={target}
              problems={showsProblems ? targetProblems(target, settings) : {}}
              onChange={(part) => change({ targets: targets.with(index, { ...target, ...part }) })}
              onRemove={() => change({ targets: targets.toSpliced(index, 1) })}
            />
          ))}
          <div>
            <Button
              icon={Plus}
              onPress={() =>
                change({ targets: [...targets, { name: "", modules: [], tests: [], backends: ["python"] }] })
              }
            >
              {text().add}
            </Button>
          </div>
        </Section>
        <Trust />
      </Page>
      <div className="settings-actions row">
        {draft && <Button onPress={discardDraft}>{text().revert}</Button>}
        <Button variant="primary" isDisabled={!draft} onPress={() => void saveDraft()}>
          {text().save}
        </Button>
      </div>
    </>
  );
}

/** Every folder with a Catala file, and any other that the file names, in the spelling that it has there. */
function ModuleFolders(props: {
  readonly chosen: readonly string[];
  readonly onChange: (folders: string[]) => void;
}): ReactNode {
  const entries = useEntries((state) => state.entries) ?? [];
  const plain = (folder: string): string => normalize(folder).replace(/(.)\/$/, "$1");
  const withSources = entries.filter(({ file }) => languageOfPath(file)).map(({ file }) => folderOf(file) || ".");
  const folders = new Map([...withSources, ...props.chosen].map((folder) => [plain(folder), folder]));
  return (
    <CheckboxGroup className="field" value={[...props.chosen]} onChange={props.onChange}>
      <Label className="field-label">{text().include}</Label>
      <div className="settings-checks">
        {[...folders].sort().map(([name, folder]) => (
          <Checkbox key={name} value={folder}>
            {name === "." ? text().top : name}
          </Checkbox>
        ))}
      </div>
      <Text slot="description" className="field-description">
        {text().includeHelp}
      </Text>
    </CheckboxGroup>
  );
}

interface TargetProps {
  readonly target: TargetSettings;
  readonly problems: TargetProblems;
  readonly onChange: (part: Partial<TargetSettings>) => void;
  readonly onRemove: () => void;
}

function Target({ target, problems, onChange, onRemove }: TargetProps): ReactNode {
  return (
    <div className="card stack" role="group" aria-label={target.name || text().add}>
      <Field
        label={text().targetName}
        value={target.name}
        error={problems.name}
        onChange={(name) => onChange({ name })}
      />
      <div className="settings-pair">
        <Field
          label={text().modules}
          description={text().modulesHelp}
          error={problems.modules}
          value={target.modules.join(", ")}
          onChange={(typed) => onChange({ modules: typed.split(", ") })}
        />
        <Field
          label={text().tests}
          description={text().testsHelp}
          value={target.tests.join(", ")}
          onChange={(typed) => onChange({ tests: typed.split(", ") })}
        />
      </div>
      <div className="settings-last-row">
        <CheckboxGroup className="field" value={[...target.backends]} onChange={(backends) => onChange({ backends })}>
          <Label className="field-label">{text().backends}</Label>
          <div className="settings-checks">
            {Object.entries(BACKENDS).map(([backend, name]) => (
              <Checkbox key={backend} value={backend}>
                {name}
              </Checkbox>
            ))}
          </div>
        </CheckboxGroup>
        <Button variant="danger" onPress={onRemove}>
          {text().remove}
        </Button>
      </div>
    </div>
  );
}

function Trust(): ReactNode {
  const trusted = useApp((state) => state.project?.trusted);
  return (
    <Section title={text().trust}>
      <p className="soft">{trusted ? text().trusted : text().untrusted}</p>
      <div>
        <Button onPress={() => void attempt(trusted ? "project.revokeTrust" : "project.askTrust", {})}>
          {trusted ? text().revoke : text().grant}
        </Button>
      </div>
    </Section>
  );
}
