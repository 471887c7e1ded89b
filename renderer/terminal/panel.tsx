// The terminal's panel: a tab for each shell, and the screen of the one in front.
import { Plus, Trash2 } from "lucide-react";
import { useEffect, useLayoutEffect, useRef, type MouseEvent, type ReactNode } from "react";
import { Terminal } from "@xterm/xterm";
import { UnsavedNotice } from "../documents/unsaved-notice";
import { Button, IconButton } from "../ui/button";
import { Choice } from "../ui/field";
import { catalogue } from "../ui/locale";
import { showContextMenu } from "../ui/menu";
import { EmptyState } from "../ui/notice";
import { commandTitle, runCommand } from "../workbench/commands";
import { focusRegion } from "../workbench/focus";
import { copy, paste } from "./screen";
import { closeTerminal, openTerminal, useTerminals, type Session } from "./store";
import "./terminal.css";

const text = catalogue(
  {
    terminals: "Terminals",
    input: "Terminal input. F6 leaves the terminal.",
    close: "End this terminal",
    none: "No terminal is running",
    help: "A terminal opens in the project’s folder, where `clerk` and `catala` are ready to use.",
    unsaved: "The terminal does not see unsaved changes.",
    copy: "Copy",
    paste: "Paste",
    selectAll: "Select all",
    clear: "Clear",
  },
  {
    terminals: "Terminaux",
    input: "Saisie du terminal. F6 permet d’en sortir.",
    close: "Fermer ce terminal",
    none: "Aucun terminal n’est ouvert",
    help: "Un terminal s’ouvre dans le dossier du projet, où `clerk` et `catala` sont prêts à l’emploi.",
    unsaved: "Le terminal ne voit pas les modifications non enregistrées.",
    copy: "Copier",
    paste: "Coller",
    selectAll: "Tout sélectionner",
    clear: "Effacer",
  },
);

export function TerminalPanel(): ReactNode {
  const { sessions, active, isOpening, failure } = useTerminals();
  useEffect(() => {
    if (useTerminals.getState().sessions.length === 0) void openTerminal();
  }, []);
  const session = sessions.find(({ id }) => id === active);
  if (session) return <ScreenView key={session.id} session={session} />;
  if (isOpening) return null;
  const open = <Button onPress={() => runCommand("terminal.new")}>{commandTitle("terminal.new")}</Button>;
  return (
    <EmptyState title={text().none} action={open}>
      {failure ?? text().help}
    </EmptyState>
  );
}

export function TerminalActions(): ReactNode {
  const { sessions, active } = useTerminals();
  return (
    <div className="terminal-actions row">
      {sessions.length > 1 && (
        <Choice
          hideLabel
          label={text().terminals}
          value={String(active)}
          options={sessions.map(({ id, title }) => ({ value: String(id), label: title }))}
          onChange={(id) => useTerminals.setState({ active: Number(id) })}
        />
      )}
      <IconButton icon={Plus} label={commandTitle("terminal.new")} onPress={() => runCommand("terminal.new")} />
      {active !== undefined && (
        <IconButton
          icon={Trash2}
          label={text().close}
          onPress={() => {
            closeTerminal(active);
            focusRegion("[data-view='terminal']");
          }}
        />
      )}
    </div>
  );
}

function ScreenView({ session: { terminal, element, fit } }: { readonly session: Session }): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    Terminal.strings.promptLabel = text().input;
    parent.current!.append(element);
    fit();
    // The panel holds the focus while its first shell starts.
    if (document.activeElement?.contains(element) && document.activeElement !== document.body) terminal.focus();
    const observer = new ResizeObserver(fit);
    observer.observe(element);
    return () => {
      observer.disconnect();
      element.remove();
    };
  }, [terminal, element, fit]);

  function showMenu(event: MouseEvent): void {
    event.preventDefault();
    showContextMenu(text().terminals, { x: event.clientX, y: event.clientY }, [
      { label: text().copy, keys: "Mod+C", isDisabled: !terminal.hasSelection(), run: () => copy(terminal) },
      { label: text().paste, keys: "Mod+V", run: () => paste(terminal) },
      { label: text().selectAll, run: () => terminal.selectAll() },
      { label: text().clear, run: () => terminal.clear() },
    ]);
  }

  return (
    <div className="terminal-view fill">
      <UnsavedNotice>{text().unsaved}</UnsavedNotice>
      <div ref={parent} className="terminal-frame" onContextMenu={showMenu} />
    </div>
  );
}
