import { catalogue } from "../ui/locale";

export const text = catalogue(
  {
    tab: (name: string) => `Preview of ${name}`,
    withCode: "Law and code",
    lawOnly: "Law only",
    content: "What to include",
    exportHtml: "Export as a web page…",
    exportPdf: "Export as PDF…",
    preparing: "Preparing the document",
    exported: (path: string) => `The document was written to ${path}.`,
    partOf: (name: string) => `This file is a part of \`${name}\`.`,
    previewWhole: "Preview the whole",
    incomplete: "Because of this mistake, the document may not be as you expect:",
    document: "The document",
  },
  {
    tab: (name) => `Aperçu de ${name}`,
    withCode: "Loi et code",
    lawOnly: "Loi seule",
    content: "Contenu",
    exportHtml: "Exporter en page web…",
    exportPdf: "Exporter en PDF…",
    preparing: "Préparation du document",
    exported: (path) => `Le document a été écrit dans ${path}.`,
    partOf: (name) => `Ce fichier fait partie de \`${name}\`.`,
    previewWhole: "Voir l’ensemble",
    incomplete: "À cause de cette erreur, le document peut ne pas être celui que vous attendez :",
    document: "Le document",
  },
);
