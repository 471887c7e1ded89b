// Catala at a glance: each construct in a sentence, beside an example.
import { useEffect, useRef, useState, type ReactNode } from "react";
import type { Locale } from "../../core/report/wording/wording";
import { Code } from "../documents/code";
import { usualLanguage } from "../files/paths";
import { useEntries } from "../project/store";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Choice } from "../ui/field";
import { catalogue, locale } from "../ui/locale";
import { Page, Section } from "../ui/page";
import { Sentence } from "../ui/sentence";
import { common } from "../ui/text";
import { commandTitle } from "../workbench/commands";
import { syntaxTopics } from "./syntax-topics";
import "./help.css";

const text = catalogue(
  { subtitle: "One small law, from its first heading to its tests.", language: "Language of the examples" },
  { subtitle: "Une petite loi, de son premier titre à ses tests.", language: "Langue des exemples" },
);

/** `subject` is the topic to start at. */
export function SyntaxTab({ subject }: { readonly subject: string }): ReactNode {
  const [language, choice] = useExampleLanguage();
  return (
    <Page title={commandTitle("help.syntax")} subtitle={text().subtitle} actions={choice}>
      <Topics language={language} startAt={subject} />
    </Page>
  );
}

/** For the welcome screen, which has no tabs. */
export function SyntaxDialog({ close }: { readonly close: () => void }): ReactNode {
  const [language, choice] = useExampleLanguage();
  const done = <Button onPress={() => close()}>{common().close}</Button>;
  return (
    <Dialog wide title={commandTitle("help.syntax")} onClose={() => close()} actions={done}>
      {choice}
      <Topics language={language} startAt="" />
    </Dialog>
  );
}

function useExampleLanguage(): [Locale, ReactNode] {
  const [language, setLanguage] = useState<Locale>(() => {
    const files = (useEntries.getState().entries ?? []).map(({ file }) => file);
    return usualLanguage(files, locale()) === "fr" ? "fr" : "en";
  });
  const options = [
    { value: "en", label: "English" },
    { value: "fr", label: "Français" },
  ] as const;
  return [
    language,
    <Choice hideLabel label={text().language} value={language} onChange={setLanguage} options={options} />,
  ];
}

function Topics({ language, startAt }: { readonly language: Locale; readonly startAt: string }): ReactNode {
  const start = useRef<HTMLDivElement>(null);
  useEffect(() => void start.current?.scrollIntoView(), [startAt]);
  return syntaxTopics(locale(), language).map(({ id, title, entries }) => (
    <div key={id} ref={id === startAt ? start : undefined}>
      <Section title={title}>
        {entries.map(({ explanation, example, isLaw }) => (
          <div key={example} className="syntax-entry">
            <p>
              <Sentence text={explanation} />
            </p>
            <pre className="code-block">{isLaw ? example : <Code code={example} language={language} />}</pre>
          </div>
        ))}
      </Section>
    </div>
  ));
}
