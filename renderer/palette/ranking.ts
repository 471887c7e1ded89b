// Orders the entries of quick open by how well they answer what was typed.

interface Candidate {
  readonly label: string;
  readonly detail?: string | undefined;
}

export interface Ranked<Entry> {
  readonly entry: Entry;
  /** Lower is better. */
  readonly cost: number;
}

/** Prepares the entries once. Case, accents and punctuation do not count, and the words may come in any order. */
export function ranker<Entry extends Candidate>(entries: readonly Entry[]): (query: string) => Ranked<Entry>[] {
  const prepared = entries.map((entry) => ({ entry, label: words(entry.label), detail: words(entry.detail ?? "") }));
  return (query) => {
    const phrase = words(query);
    const wanted = phrase.split(" ").filter(Boolean);
    if (wanted.length === 0) return entries.map((entry) => ({ entry, cost: 0 }));
    return prepared
      .map(({ entry, label, detail }) => ({
        entry,
        // Among equal matches, the words in order come first, and then the shortest label.
        cost:
          wanted.reduce((sum, word) => sum + costOf(word, label, detail), label.includes(phrase) ? 0 : 0.5) +
          label.length / 1000,
      }))
      .filter(({ cost }) => cost < Infinity)
      .sort((a, b) => a.cost - b.cost);
  };
}

function costOf(word: string, label: string, detail: string): number {
  if (label.includes(` ${word} `)) return 0;
  if (label.includes(` ${word}`)) return 1;
  if (label.replaceAll(" ", "").includes(word)) return 2;
  return detail.includes(word) ? 3 : Infinity;
}

/** "RentSupplement_2" gives " rent supplement 2 ". */
function words(text: string): string {
  const parted = text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return ` ${parted} `.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ");
}
