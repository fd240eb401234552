/** Insertions, deletions, substitutions and swaps of neighbours (optimal string alignment). */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

const plain = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '').slice(0, 80);

/** The candidate that `word` is most likely a misspelling of, if any is near. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = plain(word);
  let best: string | undefined;
  let least = Math.max(1, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    const name = plain(candidate);
    const isPart = Math.min(typed.length, name.length) >= 4 && (name.includes(typed) || typed.includes(name));
    const distance = Math.min(editDistance(typed, name), isPart ? 1.5 : Infinity);
    if (distance < least && distance < typed.length) [best, least] = [candidate, distance];
  }
  return best;
}

/** "a, b or c", cut short when there are many. */
export function listOf(names: readonly string[], conjunction = 'or'): string {
  if (names.length > 20) return `${names.slice(0, 20).join(', ')}, …`;
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} ${conjunction} ${names.at(-1)}`;
}

/** A hint for a name that is not among `candidates`: the nearest, or failing that the choice. */
export function didYouMean(word: string, candidates: readonly string[]): string | undefined {
  const guess = closest(word, candidates);
  if (guess !== undefined) return `Did you mean "${guess}"?`;
  return candidates.length > 0 ? `Use ${listOf(candidates)}.` : undefined;
}
