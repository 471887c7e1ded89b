// The colours of the test report.

const CODES = { passed: "32", failed: "31", partly: "33", path: "36", faint: "2" } as const;

export type Colour = keyof typeof CODES;

export type Paint = (colour: Colour, text: string) => string;

export function painter(hasColors: boolean): Paint {
  return (colour, text) => (hasColors ? `\x1b[${CODES[colour]}m${text}\x1b[0m` : text);
}
