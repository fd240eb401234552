/** A starting point for a new case: a geometry, with a flow that runs as it stands. */
export interface Template {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  /** A list of points that the user may paste or load. Without it, the template uses a shape of its own. */
  readonly points?: { readonly title: string; readonly description: string };
  /** The text of `case.yaml`. Bad points give an `InputError`, which names `source` as their file. */
  caseText(points?: string, source?: string): string;
}

/** A YAML list of pairs, four to a line. */
export function listOfPairs(points: readonly (readonly number[])[], indent: number): string {
  const margin = ' '.repeat(indent);
  const pairs = points.map(([x, y], at) => `${at % 4 === 0 ? `\n${margin}  ` : ' '}[${x}, ${y}],`);
  return `[${pairs.join('')}\n${margin}]`;
}
