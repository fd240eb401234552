/** The `outputs:` section of a case. */
import * as z from 'zod';
import {
  boundaryName,
  choice,
  formula,
  labelled,
  quantity,
  regionName,
  section,
  SPACE_TIME,
  text,
  vector,
} from '../../case/fields.ts';
import { AXES, FIELDS, variablesOf } from '../fields/catalogue.ts';
import { REDUCTIONS, STATISTICS } from './spec.ts';

const variables = [...variablesOf(FIELDS), ...SPACE_TIME];

const boundaries = (description: string): z.ZodType<string | string[], string | number | (string | number)[]> =>
  labelled(z.union([boundaryName(), z.array(boundaryName()).min(1)]), { title: 'Boundary', description });

const field = formula({ title: 'Field', description: 'A field, or a formula of fields and parameters.', variables });

const load = {
  part: choice(['total', 'pressure', 'viscous'], { title: 'Part', default: 'total' }),
  referenceArea: quantity('area', {
    title: 'Reference area',
    description: "Makes it a coefficient of the free stream's dynamic pressure. In 2-D, the area for 1 m of depth.",
    positive: true,
  }).optional(),
};

const reduction = section(
  {
    field,
    reduce: choice(REDUCTIONS, { title: 'Reduce to' }),
    line: labelled(z.array(vector('length')).length(2), { title: 'Line', description: 'Its two ends.' }).optional(),
    boundary: boundaries('With no line, boundary, plane or region, the whole volume counts.').optional(),
    plane: section(
      { point: vector('length', { title: 'Point' }), normal: vector('number', { title: 'Normal' }) },
      { title: 'Plane' },
    ).optional(),
    region: regionName({ title: 'Region' }).optional(),
    where: formula({
      title: 'Where',
      description: 'A condition, such as x > 0.',
      variables,
      advanced: true,
    }).optional(),
    along: choice(AXES, {
      title: 'Position along',
      description: 'Left out, a position is the distance along a line, and x elsewhere.',
      advanced: true,
    }).optional(),
  },
  { title: 'Field over a line, surface or volume' },
);

const probe = section(
  {
    field,
    point: vector('length', { title: 'Point' }),
    boundary: boundaries('Reads this boundary, at its place nearest to the point.').optional(),
  },
  { title: 'Probe' },
);

const force = section(
  { force: boundaries('What the fluid pushes on.'), direction: vector('number', { title: 'Direction' }), ...load },
  { title: 'Force' },
);

const moment = section(
  {
    moment: boundaries('What the fluid turns.'),
    about: vector('length', { title: 'About the point', default: [0, 0, 0] }),
    axis: vector('number', { title: 'Axis', default: [0, 0, 1] }),
    ...load,
    referenceLength: quantity('length', { title: 'Reference length', positive: true }).optional(),
  },
  { title: 'Moment' },
);

const history = section(
  {
    history: text({ title: 'Of the output' }),
    reduce: choice(STATISTICS, { title: 'Reduce to' }),
    from: quantity('time', { title: 'From', description: 'Left out, the second half of the run counts.' }).optional(),
  },
  { title: 'Statistic in time' },
);

const output = z.union([
  reduction,
  probe,
  force,
  moment,
  section({ massFlow: boundaries('Positive out of the fluid.') }, { title: 'Mass flow' }),
  section({ volumeFlow: boundaries('Positive out of the fluid.') }, { title: 'Volume flow' }),
  section({ heatRate: boundaries('Positive into the fluid.') }, { title: 'Heat rate' }),
  section(
    { formula: formula({ title: 'Formula', description: 'Of other outputs and parameters.' }) },
    { title: 'Formula' },
  ),
  history,
]);

export const outputsSchema = labelled(z.record(z.string(), output), {
  title: 'Outputs',
  description: 'Named numbers, recorded at every step and reported at the end.',
});

export type WrittenOutput = z.output<typeof output>;
