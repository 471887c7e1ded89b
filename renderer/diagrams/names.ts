// How variables, scopes and articles are named in findings and diagrams.
import type { Place } from "../../core/clerk/results";
import type { ScopeAddress } from "../../core/service/project-scopes";
import { text } from "./text";

/** `rate@before_cap` is "rate (before_cap)". */
export function variableLabel(name: string): string {
  return name.replace(/@(.*)/, " ($1)");
}

export function articleLabel({ headings, file, line }: Place): string {
  return headings.at(-1) ?? text().line(file, line);
}

/** For the inside of a sentence: "Section 5. Older residents" is "Section 5". */
export function shortArticleLabel(place: Place): string {
  const label = articleLabel(place);
  return /^(\p{L}[^.:]{1,30}\d\S*?)(?:\.|\s?:|\s[-–—])\s/u.exec(label)?.[1] ?? label;
}

export function scopeKey({ file, scope }: ScopeAddress): string {
  return `${scope} ${file}`;
}
