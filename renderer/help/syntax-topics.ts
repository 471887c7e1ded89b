// The syntax sheet's content. Read in order, its examples make one file that compiles and whose tests pass.
import type { Locale } from "../../core/report/wording/wording";

export interface Topic {
  readonly id: string;
  readonly title: string;
  readonly entries: readonly Entry[];
}

export interface Entry {
  readonly explanation: string;
  readonly example: string;
  /** The example is lines of the file. The others go inside a code block. */
  readonly isLaw?: boolean;
}

type Both<Value> = Readonly<Record<Locale, Value>>;
type Pair = readonly [en: string, fr: string];

/** The explanations are in the interface's language, and the examples in the one asked for. */
export function syntaxTopics(locale: Locale, language: Locale): Topic[] {
  const side: Both<0 | 1> = { en: 0, fr: 1 };
  return TOPICS.map(({ id, title, entries }) => ({
    id,
    title: title[side[locale]],
    entries: entries.map(({ says, shows, isLaw }) => ({
      explanation: says[side[locale]],
      example: shows[side[language]],
      isLaw,
    })),
  }));
}

interface Source {
  readonly id: string;
  readonly title: Pair;
  readonly entries: readonly { readonly says: Pair; readonly shows: Pair; readonly isLaw?: boolean }[];
}

const TOPICS: readonly Source[] = [
  {
    id: "file",
    title: ["Law and code", "La loi et le code"],
    entries: [
      {
        says: [
          "A line that starts with `#` is a heading; more of them make a lower one. The rest is the text of the law.",
          "Une ligne qui commence par `#` est un titre\u00a0; plus il y en a, plus il est bas. Le reste est le texte de la loi.",
        ],
        shows: [
          "# Travel Grants Act\n\n## Section 1\n\nThe grant is at most $500.",
          "# Loi sur l’aide au voyage\n\n## Article 1\n\nL’aide est de 500 € au plus.",
        ],
        isLaw: true,
      },
      {
        says: [
          "Code goes between two fences, beneath the article that it implements. There, `#` starts a comment.",
          "Le code se place entre deux bornes, sous l’article qu’il applique. Là, `#` ouvre un commentaire.",
        ],
        shows: [
          "```catala\n# A figure that any scope can use.\ndeclaration cap content money equals $500\n```",
          "```catala\n# Un chiffre utilisable partout.\ndéclaration plafond contenu argent égal à 500 €\n```",
        ],
        isLaw: true,
      },
    ],
  },
  {
    id: "data",
    title: ["Facts", "Les faits"],
    entries: [
      {
        says: [
          "A structure gathers facts that go together. Read one with a dot, after the name of what holds it.",
          "Une structure réunit des faits qui vont ensemble. On en lit un par un point, après le nom de ce qui le contient.",
        ],
        shows: [
          "declaration structure Trip:\n  data fare content money\n  data made_on content date",
          "déclaration structure Trajet:\n  donnée prix contenu argent\n  donnée fait_le contenu date",
        ],
      },
      {
        says: [
          "An enumeration is a choice of one case among several. A case may carry a value.",
          "Une énumération est le choix d’un cas parmi plusieurs. Un cas peut porter une valeur.",
        ],
        shows: [
          "declaration enumeration Status:\n  -- Student\n  -- Employed content money",
          "déclaration énumération Statut:\n  -- Étudiant\n  -- Salarié contenu argent",
        ],
      },
    ],
  },
  {
    id: "scopes",
    title: ["Scopes and their rules", "Les champs d’application et leurs règles"],
    entries: [
      {
        says: [
          "A scope is one calculation. It is given its inputs and gives back its outputs. A context variable has a default that can be overridden. A line that starts with `##` explains the next one.",
          "Un champ d’application est un calcul. Il reçoit ses entrées et rend ses résultats. Une variable de contexte a une valeur par défaut, que l’on peut remplacer. Une ligne qui commence par `##` explique la suivante.",
        ],
        shows: [
          "declaration scope Grant:\n  ## What the claimant does.\n  input status content Status\n  input trips content list of Trip\n  context rate content decimal\n  internal income content money\n  internal fares content money\n  output eligible condition\n  output amount content money",
          "déclaration champ d'application Aide:\n  ## Ce que fait le demandeur.\n  entrée statut contenu Statut\n  entrée trajets contenu liste de Trajet\n  contexte taux contenu décimal\n  interne revenu contenu argent\n  interne frais contenu argent\n  résultat éligible condition\n  résultat montant contenu argent",
        ],
      },
      {
        says: [
          "A definition gives a variable its value. Definitions may come in any order, each under its own article.",
          "Une définition donne sa valeur à une variable. Leur ordre est libre\u00a0: chacune va sous son article.",
        ],
        shows: [
          "scope Grant:\n  label standard_rate\n  definition rate equals 50%",
          "champ d'application Aide:\n  étiquette taux_normal\n  définition taux égal à 50 %",
        ],
      },
      {
        says: [
          "An exception prevails over the definition that it names, when its condition holds. If two apply and neither prevails, that is a conflict; if none applies, a gap.",
          "Une exception l’emporte sur la définition qu’elle nomme, lorsque sa condition est vraie. Si deux s’appliquent sans qu’aucune l’emporte, c’est un conflit\u00a0; si aucune ne s’applique, une lacune.",
        ],
        shows: [
          "scope Grant:\n  exception standard_rate\n  definition rate under condition\n    status with pattern Student\n  consequence equals 75%",
          "champ d'application Aide:\n  exception taux_normal\n  définition taux sous condition\n    statut sous forme Étudiant\n  conséquence égal à 75 %",
        ],
      },
      {
        says: [
          "A condition is false until a rule says that it is fulfilled.",
          "Une condition est fausse tant qu’aucune règle ne la dit remplie.",
        ],
        shows: [
          "scope Grant:\n  rule eligible under condition\n    income < $30,000 and fares > $0\n  consequence fulfilled",
          "champ d'application Aide:\n  règle éligible sous condition\n    revenu < 30 000 € et frais > 0 €\n  conséquence rempli",
        ],
      },
    ],
  },
  {
    id: "calculations",
    title: ["Calculations", "Les calculs"],
    entries: [
      {
        says: [
          "Choose between two values. Amounts of money are rounded to the cent; decimals are exact.",
          "Choisir entre deux valeurs. Les sommes d’argent sont arrondies au centime\u00a0; les décimaux sont exacts.",
        ],
        shows: [
          "scope Grant:\n  definition amount equals\n    if eligible\n    then Money.min of (fares * rate), cap\n    else $0",
          "champ d'application Aide:\n  définition montant égal à\n    si éligible\n    alors Argent.min de (frais * taux), plafond\n    sinon 0 €",
        ],
      },
      {
        says: ["Give a value for each case of an enumeration.", "Donner une valeur pour chaque cas d’une énumération."],
        shows: [
          "scope Grant:\n  definition income equals\n    match status with pattern\n    -- Student: $0\n    -- Employed content wage: wage * 12",
          "champ d'application Aide:\n  définition revenu égal à\n    selon statut sous forme\n    -- Étudiant: 0 €\n    -- Salarié contenu salaire: salaire * 12",
        ],
      },
      {
        says: [
          "Keep some members of a list, take a value from each, and add them up. A step can be given a name on the way.",
          "Garder certains éléments d’une liste, tirer une valeur de chacun, et les additionner. On peut nommer une étape au passage.",
        ],
        shows: [
          "scope Grant:\n  definition fares equals\n    let recent equals\n      list of trip among trips\n      such that trip.made_on >= |2030-01-01|\n    in\n    Money.sum of\n      (map each trip among recent to trip.fare)",
          "champ d'application Aide:\n  définition frais égal à\n    soit récents égal à\n      liste de trajet parmi trajets\n      tel que trajet.fait_le >= |2030-01-01|\n    dans\n    Argent.somme de (transforme chaque trajet\n      parmi récents en trajet.prix)",
        ],
      },
      {
        says: [
          "A function is a calculation with blanks to fill. A list can be asked about one of its members, or about all.",
          "Une fonction est un calcul à compléter. On peut interroger une liste sur l’un de ses éléments, ou sur tous.",
        ],
        shows: [
          "declaration is_modest content boolean\n  depends on fares content list of money\n  equals\n    (exists fare among fares such that fare > $0)\n    and for all fare among fares we have fare < cap",
          "déclaration est_modeste contenu booléen\n  dépend de prix contenu liste de argent\n  égal à\n    (existe p parmi prix tel que p > 0 €)\n    et pour tout p parmi prix on a p < plafond",
        ],
      },
      {
        says: [
          "A date is written year first, between bars. Units of time stay in the singular.",
          "Une date s’écrit l’année en tête, entre deux barres. Les unités de temps restent au singulier.",
        ],
        shows: [
          "declaration deadline content date equals\n  |2030-01-01| + 1 year + 6 month - 1 day",
          "déclaration échéance contenu date égal à\n  |2030-01-01| + 1 an + 6 mois - 1 jour",
        ],
      },
    ],
  },
  {
    id: "tests",
    title: ["Tests", "Les tests"],
    entries: [
      {
        says: [
          "A scope test gives another scope its inputs, and asserts what the answer must be. The Insert menu writes its outline for you.",
          "Un test de champ d’application donne ses entrées à un autre champ, et affirme quelle doit être la réponse. Le menu Insertion en écrit le canevas.",
        ],
        shows: [
          "#[test]\ndeclaration scope OneTrip:\n  output grant scope Grant\n\nscope OneTrip:\n  definition grant.status equals Student\n  definition grant.trips equals [\n    Trip { -- fare: $80 -- made_on: |2030-03-15| }\n  ]\n  assertion grant.amount = $60",
          "#[test]\ndéclaration champ d'application UnTrajet:\n  résultat aide champ d'application Aide\n\nchamp d'application UnTrajet:\n  définition aide.statut égal à Étudiant\n  définition aide.trajets égal à [\n    Trajet { -- prix: 80 € -- fait_le: |2030-03-15| }\n  ]\n  assertion aide.montant = 60 €",
        ],
      },
      {
        says: [
          "A cram test records what a command prints, and fails when that changes. Write the command alone, run the test, and accept its output.",
          "Un test cram enregistre ce qu’affiche une commande, et échoue quand cela change. Écrivez la commande seule, lancez le test, et acceptez sa sortie.",
        ],
        shows: [
          "```catala-test-cli\n$ catala test-scope OneTrip\n```",
          "```catala-test-cli\n$ catala test-scope UnTrajet\n```",
        ],
        isLaw: true,
      },
    ],
  },
  {
    id: "modules",
    title: ["Several files", "Plusieurs fichiers"],
    entries: [
      {
        says: [
          "A module is a file that others can use. It has its file’s name, and shares what it declares in `catala-metadata` blocks. Name what it shares with a dot: `Fares.Trip`.",
          "Un module est un fichier que d’autres peuvent utiliser. Il porte le nom de son fichier, et partage ce qu’il déclare dans des blocs `catala-metadata`. On le désigne par un point\u00a0: `Tarifs.Trajet`.",
        ],
        shows: ["> Module Grants\n> Using Fares", "> Module Aides\n> Usage de Tarifs"],
        isLaw: true,
      },
      {
        says: [
          "A long law can also be cut into files that are read as one.",
          "Une longue loi peut aussi être découpée en fichiers lus comme un seul.",
        ],
        shows: ["> Include: schedule.catala_en", "> Inclusion: annexe.catala_fr"],
        isLaw: true,
      },
    ],
  },
];
