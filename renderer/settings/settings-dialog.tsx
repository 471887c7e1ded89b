import { Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { Settings } from "../../preload/data";
import { attempt } from "../bridge";
import { useApp } from "../project/store";
import { Button, IconButton } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Choice } from "../ui/field";
import { catalogue } from "../ui/locale";
import { commandTitle, runCommand } from "../workbench/commands";

const text = catalogue(
  {
    title: "Settings",
    language: "Language",
    languageHelp: "For menus and messages. Each file keeps the language that it is written in.",
    theme: "Appearance",
    system: "Same as the system",
    light: "Light",
    dark: "Dark",
    zoom: "Text size",
    done: "Done",
  },
  {
    title: "Réglages",
    language: "Langue",
    languageHelp: "Pour les menus et les messages. Chaque fichier garde la langue dans laquelle il est écrit.",
    theme: "Apparence",
    system: "Comme le système",
    light: "Claire",
    dark: "Sombre",
    zoom: "Taille du texte",
    done: "Terminé",
  },
);

/** Each choice takes effect at once. */
export function SettingsDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const { settings, locale } = useApp();
  const update = (change: Partial<Settings>): void => void attempt("settings.update", change);
  return (
    <Dialog
      title={text().title}
      onClose={() => onClose()}
      actions={
        <Button variant="primary" onPress={() => onClose()}>
          {text().done}
        </Button>
      }
    >
      <Choice
        label={text().language}
        description={text().languageHelp}
        value={settings.language}
        onChange={(language) => update({ language })}
        options={[
          { value: "system", label: text().system },
          { value: "en", label: "English" },
          { value: "fr", label: "Français" },
        ]}
      />
      <Choice
        label={text().theme}
        value={settings.theme}
        onChange={(theme) => update({ theme })}
        options={[
          { value: "system", label: text().system },
          { value: "light", label: text().light },
          { value: "dark", label: text().dark },
        ]}
      />
      <div className="field" role="group" aria-label={text().zoom}>
        <span className="field-label">{text().zoom}</span>
        <div className="row">
          <IconButton icon={Minus} label={commandTitle("view.zoomOut")} onPress={() => runCommand("view.zoomOut")} />
          <output>{settings.zoom.toLocaleString(locale, { style: "percent" })}</output>
          <IconButton icon={Plus} label={commandTitle("view.zoomIn")} onPress={() => runCommand("view.zoomIn")} />
          {settings.zoom !== 1 && (
            <Button variant="link" onPress={() => runCommand("view.zoomReset")}>
              {commandTitle("view.zoomReset")}
            </Button>
          )}
        </div>
      </div>
    </Dialog>
  );
}
