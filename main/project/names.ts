// Names that every system accepts, since a project travels between Windows and macOS.
import { Refusal } from "../../core/service/reply";

const FORBIDDEN = /[<>:"/\\|?*\p{Cc}]|^[. ~]|[. ]$|^$/u;
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

export function checkName(name: string): void {
  if (RESERVED.test(name)) {
    throw new Refusal("refused", {
      en: `Windows keeps the name \`${name}\` for itself. Choose another one.`,
      fr: `Windows se réserve le nom \`${name}\`. Choisissez-en un autre.`,
    });
  }
  if (FORBIDDEN.test(name) || Buffer.byteLength(name) > 200) {
    throw new Refusal("refused", {
      en: `\`${name}\` cannot be used as a name. Choose a short one without < > : " / \\ | ? *, that does not start with ~ and neither starts nor ends with a dot or a space.`,
      fr: `\`${name}\` ne peut pas servir de nom. Choisissez un nom court, sans < > : " / \\ | ? *, sans ~ au début, ni point ou espace au début ou à la fin.`,
    });
  }
}

export function alreadyExists(name: string): Refusal {
  return new Refusal("exists", {
    en: `\`${name}\` already exists. Choose another name.`,
    fr: `\`${name}\` existe déjà. Choisissez un autre nom.`,
  });
}
