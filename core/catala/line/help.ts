// Help pages, made from the same tables as the parser reads, as plain text or as a manual page.
import type { Option } from "./option";
import type { Command, CommandEntry, Program } from "./program";

export interface Page {
  readonly title: string;
  readonly summary: string;
  readonly usage: string;
  readonly description: string;
  readonly sections: readonly Section[];
}

interface Section {
  readonly title: string;
  readonly entries: readonly (readonly [term: string, meaning: string])[];
}

const WIDTH = 80;
const MEANING_COLUMN = 22;

export function helpText(page: Page, format: string | undefined): string {
  const lines = format === "groff" ? manualPage(page) : plainPage(page);
  return `${lines.join("\n")}\n`;
}

export function programPage<Session>(program: Program<Session>): Page {
  return {
    title: program.name,
    summary: program.summary,
    usage: `${program.name} COMMAND [OPTION]… [ARGUMENT]…`,
    description: `\`${program.name} COMMAND --help\` describes a command. Commands and long options may be shortened to any start that is not ambiguous.`,
    sections: [
      { title: "Commands", entries: program.commands.map(({ name, summary }) => [name, summary]) },
      statuses(program),
    ],
  };
}

export function commandPage<Session>(
  program: Program<Session>,
  entry: CommandEntry<Session>,
  command: Command<Session>,
  common: readonly Option[],
): Page {
  const sections = [
    { title: "Options", entries: command.options.map(optionEntry) },
    { title: "Options of every command", entries: common.map(optionEntry) },
    statuses(program),
  ];
  return {
    title: `${program.name} ${entry.name}`,
    summary: entry.summary,
    usage: `${program.name} ${entry.name} [OPTION]… ${command.operands}`.trim(),
    description: command.description,
    sections: sections.filter(({ entries }) => entries.length > 0),
  };
}

function statuses<Session>(program: Program<Session>): Section {
  return { title: "Exit status", entries: Object.entries(program.statuses) };
}

function optionEntry({
  names,
  placeholder,
  bare,
  help,
  environment,
  isRepeatable,
  isRequired,
}: Option): [string, string] {
  const value = placeholder === undefined ? "" : bare === undefined ? `=${placeholder}` : `[=${placeholder}]`;
  const notes = [
    isRequired && "Required.",
    isRepeatable && "May be repeated.",
    environment && `Also set by ${environment}.`,
  ];
  return [names.join(", ") + value, [help, ...notes].filter(Boolean).join(" ")];
}

function plainPage({ title, summary, usage, description, sections }: Page): string[] {
  const entryLines = ([term, meaning]: readonly [string, string]): string[] => {
    const head = `  ${term}  `;
    const [first, ...others] = wrapped(meaning, MEANING_COLUMN);
    return head.length <= MEANING_COLUMN
      ? [head + first!.slice(head.length), ...others]
      : [head.trimEnd(), first!, ...others];
  };
  return [
    ...wrapped(`${title}: ${summary}`, 0),
    "",
    `Usage: ${usage}`,
    "",
    ...wrapped(description, 0),
    ...sections.flatMap((section) => ["", `${section.title}:`, ...section.entries.flatMap(entryLines)]),
  ];
}

function wrapped(text: string, indent: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(" ".repeat(indent) + word);
  }
  return lines;
}

function manualPage({ title, summary, usage, description, sections }: Page): string[] {
  const escaped = (text: string): string =>
    `\\&${text.replaceAll("\\", "\\e").replaceAll("-", "\\-").replaceAll("…", "...")}`;
  return [
    `.TH "${title.replace(" ", "-").toUpperCase()}" 1`,
    ...[
      ".SH NAME",
      escaped(`${title} - ${summary}`),
      ".SH SYNOPSIS",
      escaped(usage),
      ".SH DESCRIPTION",
      escaped(description),
    ],
    ...sections.flatMap((section) => [
      `.SH ${section.title.toUpperCase()}`,
      ...section.entries.flatMap(([term, meaning]) => [".TP", `\\fB${escaped(term)}\\fR`, escaped(meaning)]),
    ]),
  ];
}
