import * as z from 'zod';
import { count, formula, labelled, quantity, type Quantity, section, SPACE, text } from '../../case/fields.ts';
import type { Resolver } from '../../case/resolver.ts';
import type { BoundaryEdit, Range } from '../edit-boundaries.ts';

const VARIABLES = [...SPACE, 'nx', 'ny', 'nz'];

const range = (title: string, description: string): z.ZodOptional<z.ZodArray<ReturnType<typeof count>>> =>
  labelled(z.array(count()).length(2), { title, description, advanced: true }).optional();

const NODES = 'The first and last node in a structured block, counted from 1.';

const editSchema = section({
  name: text({ title: 'Name', description: 'The boundary that the faces go to.' }),
  from: labelled(z.union([text({ title: 'One boundary' }), labelled(z.array(text()).min(1), { title: 'Several' })]), {
    title: 'From',
    description: 'Where the faces are taken from; every boundary if left out.',
  }).optional(),
  where: formula({
    title: 'Where',
    description: "A condition on a face's centre x, y, z and its outward normal nx, ny, nz.",
    variables: VARIABLES,
  }).optional(),
  angle: quantity('angle', {
    title: 'Split at angle',
    description: 'Makes parts NAME_1, NAME_2… at creases sharper than this, such as 30 deg.',
    positive: true,
  }).optional(),
  block: text({ title: 'Block', advanced: true }).optional(),
  i: range('Nodes along i', NODES),
  j: range('Nodes along j', NODES),
  k: range('Nodes along k', NODES),
  faces: range('Faces', 'The first and last of the faces taken, counted from 1.'),
});

export const editsSchema = labelled(z.array(editSchema), {
  title: 'Rename or split boundaries',
  description: 'Applied in order.',
});

/** Ranges of nodes are written for the unrefined mesh. */
export function resolveEdit(edit: z.output<typeof editSchema>, refine: number, r: Resolver): BoundaryEdit {
  const toRange = (ends: readonly Quantity[] | undefined, factor: number): Range | undefined => {
    const scaled = ends?.map((end) => Math.round((r.number(end) - 1) * factor) + 1);
    return scaled && [scaled[0], scaled[1]];
  };
  const angle = r.number(edit.angle);
  if (angle !== undefined && angle > Math.PI + 1e-9) {
    r.fail(edit.angle!, 'This is more than a half turn.', 'A bare number is in radians; write "30 deg" for degrees.');
  }
  if (edit.faces && refine !== 1)
    r.fail(edit.faces, 'A range of faces cannot follow `refine`.', 'Use `where` instead.');
  return {
    name: edit.name,
    from: edit.from === undefined ? undefined : [edit.from].flat(),
    where: r.expression(edit.where),
    angle,
    block: edit.block,
    nodes: [edit.i, edit.j, edit.k].map((ends) => toRange(ends, refine)),
    faces: toRange(edit.faces, 1),
  };
}
