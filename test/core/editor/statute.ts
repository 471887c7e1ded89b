// One small project that most editor tests share: a module in two files, and a test file that uses it.

export const code = (text: string, fence = "catala") => `\`\`\`${fence}\n${text}\n\`\`\`\n`;

export const STATUTE = {
  "benefit.catala_en": `> Module Benefit

# Benefit Act

## Article 1

${code(
  `declaration enumeration Status:
  -- Single
  ## Living with a partner.
  -- Couple content Person

declaration structure Person:
  ## In whole years.
  data age content integer
  data income content money

declaration structure Household:
  data head content Person
  data children content list of Person
  data status content Status

## What a household is paid.
declaration scope Allowance:
  input household content Household
  context ceiling content money
  internal eligible condition
  internal share content money depends on person content Person
  ## Paid each month.
  output amount content money
    state gross
    state net

declaration cap content money depends on sum_due content money, limit content money
  equals if sum_due > limit then limit else sum_due`,
  "catala-metadata",
)}
${code(`scope Allowance:
  definition ceiling equals $900
  rule eligible under condition household.head.age >= 18 consequence fulfilled
  definition share of person equals person.income * 10%
  label base definition amount state gross equals share of household.head
  definition amount state net equals cap of amount, ceiling`)}
> Include: parts/couples.catala_en
`,
  "parts/couples.catala_en": `## Article 2

${code(`scope Allowance:
  exception base definition amount state gross under condition eligible consequence equals
    match household.status with pattern
    -- Single: $100
    -- Couple content partner: let extra equals share of partner in Money.max of extra, ceiling`)}`,
  "cases.catala_en": `> Using Benefit

${code(`#[test]
declaration scope Alone:
  output result scope Benefit.Allowance

scope Alone:
  definition result.household equals Benefit.Household {
    -- head: Benefit.Person { -- age: 30 -- income: $1,000 }
    -- children: []
    -- status: Single
  }
  assertion result.amount = $100`)}
${code("$ catala test-scope Alone", "catala-test-cli")}
${code("$ catala exceptions --scope=Alone --variable=result.household", "catala-test-cli")}`,
};

export const LOI = {
  "aide.catala_fr": `# Loi d'aide

## Article 1

${code(`déclaration énumération Situation:
  -- Seule
  -- EnCouple contenu Personne

déclaration structure Personne:
  ## En années révolues.
  donnée âge contenu entier
  donnée situation_connue contenu booléen

déclaration champ d'application Aide:
  entrée personne contenu Personne
  entrée situation contenu Situation
  résultat montant contenu argent

champ d'application Aide:
  définition montant égal à si personne.âge > 18 alors 100 € sinon 0 €`)}`,
};

export const USTAWA = {
  "ulga.catala_pl": `# Ustawa

## Artykuł 1

${code(`deklaracja struktura Osoba:
  dane wiek typu całkowita

deklaracja zakres Ulga:
  wejście osoba typu Osoba
  wyjście kwota typu pieniądze

zakres Ulga:
  definicja kwota wynosi jeżeli osoba.wiek > 18 wtedy 100 PLN inaczej 0 PLN`)}`,
};
