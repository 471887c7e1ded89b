import { useState, type ReactNode } from "react";
import type { Language } from "../../core/source/language";
import { call } from "../bridge";
import { nameProblem } from "../files/paths";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Checkbox, Choice, Field } from "../ui/field";
import { catalogue, locale } from "../ui/locale";
import { common } from "../ui/text";

const text = catalogue(
  {
    title: "New project",
    name: "Name",
    example: "Housing Benefit Act",
    language: "Language of the code",
    languageHelp: "Catala’s keywords are in this language. The law itself can be in any.",
    elsewhere: "Choose where to put it (otherwise, in Documents)",
    create: "Create the project",
  },
  {
    title: "Nouveau projet",
    name: "Nom",
    example: "Loi sur l’aide au logement",
    language: "Langue du code",
    languageHelp: "Les mots-clés de Catala sont dans cette langue. La loi elle-même peut être dans une autre.",
    elsewhere: "Choisir son emplacement (sinon, dans Documents)",
    create: "Créer le projet",
  },
);

export function NewProjectDialog({ close }: { readonly close: () => void }): ReactNode {
  const [name, setName] = useState("");
  const [language, setLanguage] = useState<Language>(locale());
  const [chooseFolder, setChooseFolder] = useState(false);
  const [error, setError] = useState<string>();
  const [isBusy, setBusy] = useState(false);

  async function create(): Promise<void> {
    const problem = nameProblem(name.trim());
    if (problem || isBusy) return setError(problem);
    setBusy(true);
    const reply = await call("project.create", { name: name.trim(), language, chooseFolder });
    setBusy(false);
    if (!reply.ok) setError(reply.failure.message);
    else if (reply.value) close();
  }

  return (
    <Dialog
      title={text().title}
      onClose={() => close()}
      onSubmit={() => void create()}
      actions={
        <>
          <Button onPress={() => close()}>{common().cancel}</Button>
          <Button variant="primary" type="submit">
            {text().create}
          </Button>
        </>
      }
    >
      <Field
        autoFocus
        label={text().name}
        placeholder={text().example}
        value={name}
        error={error}
        onChange={(value) => {
          setName(value);
          setError(undefined);
        }}
      />
      <Choice
        label={text().language}
        description={text().languageHelp}
        value={language}
        onChange={setLanguage}
        options={[
          { value: "en", label: "English" },
          { value: "fr", label: "Français" },
          { value: "pl", label: "Polski" },
        ]}
      />
      <Checkbox isSelected={chooseFolder} onChange={setChooseFolder}>
        {text().elsewhere}
      </Checkbox>
    </Dialog>
  );
}
