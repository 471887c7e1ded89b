// What the window shows while no project is open.
import { BookOpen, FilePlus2, FolderOpen, X, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button as AriaButton } from "react-aria-components";
import type { CommandId } from "../../preload/commands";
import type { RecentProject } from "../../preload/data";
import { attempt } from "../bridge";
import { Code } from "../documents/code";
import { useApp } from "../project/store";
import { Button, IconButton } from "../ui/button";
import { catalogue, locale } from "../ui/locale";
import { Status } from "../ui/notice";
import { commandTitle, runCommand } from "../workbench/commands";
import "./welcome.css";

const text = catalogue(
  {
    tagline: "Write the law and its calculation side by side, and check that they agree.",
    sample: "A short benefits act, with its tests.",
    open: "A folder of Catala files.",
    create: "A first article, with a test that passes.",
    otherSample: "The sample in French",
    recent: "Recent projects",
    forget: (name: string) => `Remove ${name} from this list`,
    article: "Section 4. Basic amount",
    law: "The basic amount is $420, and $85 more for each child of the household.",
    code: "definition basic_amount equals\n  $420 + $85 * children",
    result: "A family with two children receives $590.00",
  },
  {
    tagline: "Écrivez la loi et son calcul côte à côte, et vérifiez qu’ils concordent.",
    sample: "Une courte loi sociale, avec ses tests.",
    open: "Un dossier de fichiers Catala.",
    create: "Un premier article, avec un test qui réussit.",
    otherSample: "L’exemple en anglais",
    recent: "Projets récents",
    forget: (name) => `Retirer ${name} de cette liste`,
    article: "Article 4. Montant de base",
    law: "Le montant de base est de 420\u00a0€, majorés de 85\u00a0€ pour chaque enfant du foyer.",
    code: "définition montant_de_base égal à\n  420 € + 85 € * enfants",
    result: "Une famille de deux enfants reçoit 590,00\u00a0€",
  },
);

export function Welcome(): ReactNode {
  const recent = useApp((state) => state.recent);
  const version = useApp((state) => state.version);
  const openOtherSample = (): void => void attempt("project.openSample", { language: locale() === "fr" ? "en" : "fr" });
  return (
    <main className="welcome">
      <div className="welcome-start">
        <h1>Greffe</h1>
        <p className="welcome-tagline">{text().tagline}</p>
        <div className="welcome-choices">
          <StartButton command="project.openSample" icon={BookOpen} help={text().sample} isMain={recent.length === 0} />
          <StartButton command="project.open" icon={FolderOpen} help={text().open} isMain={recent.length > 0} />
          <StartButton command="project.new" icon={FilePlus2} help={text().create} isMain={false} />
        </div>
        <div className="welcome-links">
          <Button variant="link" onPress={() => runCommand("help.tour")}>
            {commandTitle("help.tour")}
          </Button>
          <Button variant="link" onPress={openOtherSample}>
            {text().otherSample}
          </Button>
          <Button variant="link" onPress={() => runCommand("app.settings")}>
            {commandTitle("app.settings")}
          </Button>
          <span className="soft">{version}</span>
        </div>
      </div>
      <div className="welcome-aside">{recent.length > 0 ? <Recent projects={recent} /> : <Specimen />}</div>
    </main>
  );
}

interface StartProps {
  readonly command: CommandId;
  readonly icon: LucideIcon;
  readonly help: string;
  readonly isMain: boolean;
}

function StartButton({ command, icon: Icon, help, isMain }: StartProps): ReactNode {
  return (
    <AriaButton
      className={isMain ? "welcome-choice welcome-main" : "welcome-choice"}
      autoFocus={isMain}
      onPress={() => runCommand(command)}
    >
      <Icon size={20} aria-hidden />
      <strong>{commandTitle(command)}</strong> <span>{help}</span>
    </AriaButton>
  );
}

function Recent({ projects }: { readonly projects: readonly RecentProject[] }): ReactNode {
  async function forget(root: string): Promise<void> {
    if ((await attempt("project.forgetRecent", { root })) === undefined) return;
    useApp.setState(({ recent }) => ({ recent: recent.filter((project) => project.root !== root) }));
  }
  return (
    <section className="welcome-recent">
      <h2 className="caption">{text().recent}</h2>
      <ul>
        {projects.map(({ root, name }) => (
          <li key={root} className="row">
            <AriaButton className="welcome-project" onPress={() => void attempt("project.openRecent", { root })}>
              <strong className="clip">{name}</strong>{" "}
              <span className="clip soft" title={root}>
                {root}
              </span>
            </AriaButton>
            <IconButton icon={X} label={text().forget(name)} onPress={() => void forget(root)} />
          </li>
        ))}
      </ul>
    </section>
  );
}

/** Shows a newcomer what a Catala file is: an article, its code, and a case. */
function Specimen(): ReactNode {
  return (
    <figure className="welcome-specimen stack">
      <h2>{text().article}</h2>
      <p className="prose">{text().law}</p>
      <pre className="code-block">
        <Code code={text().code} language={locale()} />
      </pre>
      <Status tone="good">{text().result}</Status>
    </figure>
  );
}
