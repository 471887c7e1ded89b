import type { OutlineKind } from "../../core/editor/outline";
import { catalogue } from "../ui/locale";

export const text = catalogue(
  {
    title: "Outline",
    filter: "Filter the outline",
    noFile: "No law is open",
    noFileNext: "The articles of the file in front appear here, each with its scopes and definitions.",
    empty: "No article yet",
    emptyNext: "A line that starts with `#` is a heading.",
    insertArticle: "Insert an article",
    noMatch: "Nothing matches",
    articles: "Articles",
    declarations: "Scopes and types",
  },
  {
    title: "Plan",
    filter: "Filtrer le plan",
    noFile: "Aucun texte ouvert",
    noFileNext:
      "Les articles du fichier affiché apparaissent ici, chacun avec ses champs d’application et ses définitions.",
    empty: "Pas encore d’article",
    emptyNext: "Une ligne qui commence par `#` est un titre.",
    insertArticle: "Insérer un article",
    noMatch: "Aucun résultat",
    articles: "Articles",
    declarations: "Champs d’application et types",
  },
);

export const kindText = catalogue<Record<OutlineKind, string>>(
  {
    heading: "heading",
    scope: "scope declaration",
    "scope-use": "scope",
    structure: "structure",
    enumeration: "enumeration",
    external: "external type",
    toplevel: "constant or function",
    definition: "definition",
    exception: "exception",
    test: "scope test",
    cram: "recorded output",
  },
  {
    heading: "titre",
    scope: "déclaration de champ d’application",
    "scope-use": "champ d’application",
    structure: "structure",
    enumeration: "énumération",
    external: "type externe",
    toplevel: "constante ou fonction",
    definition: "définition",
    exception: "exception",
    test: "test de champ d’application",
    cram: "sortie enregistrée",
  },
);
