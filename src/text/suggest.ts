import { closestMatch } from "leven";

/** The known word that `word` is probably a typing mistake for. */
export function nearMiss(word: string, known: readonly string[]): string | undefined {
  if (word.length > 64) return undefined;
  const typed = word.toLowerCase();
  const sorted = (text: string): string => [...text].sort().join("");
  // Swapped letters are two edits apart, which is too far for a short word.
  const shuffled = known.find(
    (other) =>
      other.length === typed.length && other[0] === typed[0] && sorted(other) === sorted(typed),
  );
  return shuffled ?? closestMatch(typed, known, { maxDistance: typed.length < 5 ? 1 : 2 });
}

/** `; did you mean "circle"?` for a near miss, and otherwise `; ` and the given advice. */
export function didYouMean(word: string, known: readonly string[], otherwise: string): string {
  const match = nearMiss(word, known);
  return match === undefined ? `; ${otherwise}` : `; did you mean "${match}"?`;
}
