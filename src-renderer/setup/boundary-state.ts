import { branchTitle } from '../forms/labels.ts';
import type { ShapeOf } from '../forms/shape.ts';
import { branchOf, childOf, groupOf } from '../forms/values.ts';
import type { Project } from '../project/project.svelte.ts';
import { sectionAt } from '../project/sections.ts';

export const DEFAULT_BOUNDARY = 'default';

export const CONDITION = (sectionAt('boundaries')!.shape as ShapeOf<'record'>).item as ShapeOf<'union'>;

const COLOURS: readonly [type: RegExp, token: string][] = [
  [/inlet/, '--series-1'],
  [/outlet/, '--series-2'],
  [/far-field/, '--series-7'],
  [/symmetry|axis/, '--series-3'],
  [/periodic/, '--series-5'],
  [/./, '--series-8'],
];

export interface BoundaryState {
  /** Empty if it has no condition. */
  readonly type: string;
  readonly summary: string;
  /** A token. */
  readonly colour: string;
}

/** The condition that a boundary gets: its own, its periodic partner's, or the default. */
export function boundaryState(project: Project, name: string): BoundaryState {
  const entries = groupOf(project.chosen.boundaries);
  const own = childOf(entries, name);
  const partner = Object.keys(entries).find((other) => String(childOf(entries[other], 'partner')) === name);
  const entry = own ?? childOf(entries, partner ?? DEFAULT_BOUNDARY);
  const branch = branchOf(CONDITION, entry);
  if (!branch) return { type: '', summary: 'Not set', colour: '--error' };
  const type = String(childOf(entry, 'type'));
  const remark = own ? '' : partner ? ` with ${partner}` : ' (default)';
  return { type, summary: branchTitle(branch) + remark, colour: COLOURS.find(([pattern]) => pattern.test(type))![1] };
}
