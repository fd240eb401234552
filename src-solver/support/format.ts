/** A number for people to read, the same in every locale. */
export function showNumber(value: number | undefined, digits = 6): string {
  if (value === undefined || Number.isNaN(value)) return '-';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size >= 1e6 || (size > 0 && size < 1e-4) ? rounded.toExponential().replace('e+', 'e') : String(rounded);
}

/** A cell of a table. Counts keep all their digits. */
export function showCell(cell: string | number | null | undefined): string {
  if (typeof cell === 'string') return cell;
  return Number.isSafeInteger(cell) ? String(cell) : showNumber(cell ?? undefined, 7);
}
