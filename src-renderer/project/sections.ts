import * as icons from 'lucide';
import { caseJsonSchema } from '../../src-solver/case/schema.ts';
import { humanise } from '../forms/labels.ts';
import { isInline, shapeOf, type JsonSchema, type Member, type Shape, type ShapeOf } from '../forms/shape.ts';

export interface CaseSection extends Member {
  readonly title: string;
  readonly icon: icons.IconNode;
}

const ICONS: Readonly<Record<string, icons.IconNode>> = {
  parameters: icons.Variable,
  mesh: icons.Grid3x3,
  fluid: icons.Droplet,
  physics: icons.Atom,
  boundaries: icons.SquareDashed,
  sources: icons.Flame,
  initial: icons.Flag,
  time: icons.Clock,
  solver: icons.Settings2,
  outputs: icons.Gauge,
};

/** The schema cannot tell a parameter from a name, since either may be a number or text. */
const ANY_QUANTITY: Shape = { kind: 'quantity', measures: 'any', variables: [] };

export const CASE_SHAPE = shapeOf(caseJsonSchema() as JsonSchema) as ShapeOf<'group'>;

/** The parts of a case that have a node in the tree. Its single values, such as the title, are under "Overview". */
export const SECTIONS: readonly CaseSection[] = CASE_SHAPE.members
  .filter(({ shape }) => !isInline(shape))
  .map((member) => ({
    ...member,
    shape: member.key === 'parameters' ? ({ ...member.shape, item: ANY_QUANTITY } as Shape) : member.shape,
    title: member.shape.title ?? humanise(member.key),
    icon: ICONS[member.key] ?? icons.SlidersHorizontal,
  }));

export const sectionAt = (key: string | number | undefined): CaseSection | undefined =>
  SECTIONS.find((section) => section.key === key);
