/** Renaming something that other parts of the case refer to. */
import type { Project } from '../project/project.svelte.ts';
import { SECTIONS } from '../project/sections.ts';
import type { Shape } from './shape.ts';
import { Slot } from './slot.ts';
import { branchOf, listOf } from './values.ts';

type Leaf = [shape: Shape, at: Slot];

function leavesIn(shape: Shape | undefined, at: Slot): Leaf[] {
  if (!shape || at.value === undefined) return [];
  switch (shape.kind) {
    case 'union':
      return leavesIn(branchOf(shape, at.value), at);
    case 'group':
      return shape.members.flatMap((member) => leavesIn(member.shape, at.at(member.key)));
    case 'record':
      return at.keys().flatMap((key) => leavesIn(shape.item, at.at(key)));
    case 'row':
    case 'list':
      return listOf(at.value).flatMap((_, i) =>
        leavesIn(shape.kind === 'row' ? shape.item : shape.itemAt(i), at.at(i)),
      );
    default:
      return [[shape, at]];
  }
}

const leavesOf = (project: Project): Leaf[] =>
  SECTIONS.flatMap(({ key, shape }) => leavesIn(shape, new Slot(project).at(key)));

/** In outputs and periodic partners. */
export function replaceBoundaryName(project: Project, from: string, to: string): void {
  for (const [shape, at] of leavesOf(project)) {
    if (shape.kind === 'text' && shape.names === 'boundary' && String(at.value) === from) at.set(to);
  }
}

/** Whole names, but not functions, parts of dotted names, or units after a number. */
const NAME = /(?<![\p{L}\d_.]|[\d.]\s+)[\p{L}_][\p{L}\d_]*(?![\p{L}\d_.]|\s*\()/gu;

/** In formulas, except where a variable of the same name hides it. */
export function replaceParameterName(project: Project, from: string, to: string): void {
  for (const [shape, at] of leavesOf(project)) {
    if (shape.kind !== 'quantity' || typeof at.value !== 'string' || shape.variables.includes(from)) continue;
    const formula = at.value.replace(NAME, (name) => (name === from ? to : name));
    if (formula !== at.value) at.set(formula);
  }
}
