import { catalogue } from "../ui/locale";

export const text = catalogue(
  {
    tour: "Two-minute tour",
    offer: "New to Greffe? Amend this act and check the result, in two minutes.",
    start: "Take the tour",
    decline: "No, thanks",
    step: (n: number, of: number) => `Step ${n} of ${of}`,
    next: "Next",
    leave: "Leave the tour",
    finish: "Finish",
    readTitle: "The law comes first",
    read: "Each section is followed by the code that applies it. Section 4 sets the basic amount, and sections 5 and 6 make exceptions to it.",
    runTitle: "Tests keep the two in step",
    run: "A test is a household whose allowance is known. The tests are listed at the bottom left.",
    runAction: "Run them",
    amendTitle: "Now amend the act",
    amend:
      "Suppose that the Assembly raises the basic amount from $420 to $450. Both the text and the code must change.",
    amendAction: "Make the change for me",
    checkTitle: "Who is affected?",
    check: "There is no need to save first: tests use the text that you see.",
    checkAction: "Run the tests again",
    acceptTitle: "You decide what is right",
    accept:
      "The family of four would receive $30 more, which is what the Assembly meant. Choose “Accept new output” below.",
    endTitle: "That is the whole cycle",
    end: (keys: string) =>
      `Amend, test, accept. This copy is yours to experiment on. ${keys} lists all that Greffe can do, and Help has a syntax sheet.`,
  },
  {
    tour: "Visite en deux minutes",
    offer: "Vous découvrez Greffe\u00a0? Modifiez cette loi et vérifiez le résultat, en deux minutes.",
    start: "Faire la visite",
    decline: "Non merci",
    step: (n, of) => `Étape ${n} sur ${of}`,
    next: "Suivant",
    leave: "Quitter la visite",
    finish: "Terminer",
    readTitle: "La loi d’abord",
    read: "Chaque article est suivi du code qui l’applique. L’article 4 fixe le montant de base, et les articles 5 et 6 y font exception.",
    runTitle: "Les tests les gardent d’accord",
    run: "Un test est un foyer dont on connaît l’allocation. Les tests sont en bas à gauche.",
    runAction: "Les lancer",
    amendTitle: "Modifions la loi",
    amend:
      "Supposons que l’Assemblée porte le montant de base de 420\u00a0€ à 450\u00a0€. Le texte et le code doivent changer tous deux.",
    amendAction: "Le faire pour moi",
    checkTitle: "Qui est concerné\u00a0?",
    check: "Inutile d’enregistrer d’abord\u00a0: les tests utilisent le texte que vous voyez.",
    checkAction: "Relancer les tests",
    acceptTitle: "C’est vous qui tranchez",
    accept:
      "La famille de quatre recevrait 30\u00a0€ de plus, comme le voulait l’Assemblée. Choisissez «\u00a0Accepter la nouvelle sortie\u00a0» ci-dessous.",
    endTitle: "Voilà tout le cycle",
    end: (keys) =>
      `Modifier, tester, accepter. Cette copie est à vous. ${keys} montre tout ce que Greffe sait faire, et l’aide contient un aide-mémoire.`,
  },
);
