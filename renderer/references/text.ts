import { catalogue, count } from "../ui/locale";

export const text = catalogue(
  {
    title: "References",
    line: (line: number) => `line ${line}`,
    definitions: (name: string, total: number) => `${count(total, "definition", "definitions")} of \`${name}\``,
    uses: (name: string, total: number) => `${count(total, "use", "uses")} of \`${name}\``,
    nodefinitions: (name: string) => `Nothing in the project defines \`${name}\`.`,
    nouses: (name: string) => `Nothing in the project uses \`${name}\`.`,
    empty: "Follow a name through the law",
    emptyNext: "Put the cursor on a name in the code, then list the articles that define it or use it.",
  },
  {
    title: "Références",
    line: (line) => `ligne ${line}`,
    definitions: (name, total) => `${count(total, "définition", "définitions")} de \`${name}\``,
    uses: (name, total) => `${count(total, "utilisation", "utilisations")} de \`${name}\``,
    nodefinitions: (name) => `Rien dans le projet ne définit \`${name}\`.`,
    nouses: (name) => `Rien dans le projet n’utilise \`${name}\`.`,
    empty: "Suivre un nom à travers la loi",
    emptyNext: "Placez le curseur sur un nom dans le code, puis listez les articles qui le définissent ou l’utilisent.",
  },
);
