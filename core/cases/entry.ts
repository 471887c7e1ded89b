// What a form holds, as plain data. It keeps what was typed, and goes by names rather than by types or positions, so
// it outlives a change to the law: what no longer fits is ignored, and is there again if the change is undone.

/** By the name of the input. A context variable without an entry keeps its default. */
export type CaseInputs = Readonly<Record<string, Entry>>;

export interface Entry {
  /** A number, a date or a duration, as typed. */
  readonly text?: string | undefined;
  /** A case of an enumeration, or `true`, `false`, `Present`, `Absent`. */
  readonly choice?: string | undefined;
  /** A structure's fields, a tuple's members from `1`, or the contents of the cases that were ever chosen. */
  readonly parts?: CaseInputs | undefined;
  readonly items?: readonly Entry[] | undefined;
  /** The identity and the display name that a test gives to a value. */
  readonly uid?: string | undefined;
  readonly label?: string | undefined;
}

/** Which scope to run, and on what. */
export interface CaseRequest {
  /** A file of the program that declares the scope, relative to the project's root. */
  readonly file: string;
  readonly scope: string;
  readonly inputs?: CaseInputs | undefined;
}

/** A drafter may well name a field `constructor`. */
export function entryNamed(entries: CaseInputs | undefined, name: string): Entry | undefined {
  return entries && Object.hasOwn(entries, name) ? entries[name] : undefined;
}
