import { distance } from 'fastest-levenshtein';

/** Looking for a near miss costs a pass over all names, which a file with thousands of mistakes cannot afford. */
export const MOST_SUGGESTIONS = 100;

/** The candidate that `word` is most likely a slip for, if any is close enough. Case does not count. */
export function closest(word: string, candidates: Iterable<string>, slips = slipsAllowedIn(word)): string | undefined {
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let fewest = slips + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= fewest) continue;
    const found = slipsBetween(wanted, candidate.toLowerCase());
    if (found < fewest) [best, fewest] = [candidate, found];
  }
  return best;
}

function slipsAllowedIn(word: string): number {
  if (word.length < 4) return 0;
  return word.length < 8 ? 1 : 2;
}

/** The edit distance, except that two swapped neighbours are one slip. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  let first = 0;
  while (a[first] === b[first]) first++;
  return a[first] === b[first + 1] && a[first + 1] === b[first] && a.slice(first + 2) === b.slice(first + 2) ? 1 : 2;
}
