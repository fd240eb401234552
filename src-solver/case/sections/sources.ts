import * as z from 'zod';
import { labelled, projectFile, quantity, regionName, section, SPACE, SPACE_TIME, text, vector } from '../fields.ts';

const variables = [...SPACE_TIME, 'p', 'T'];
const radius = quantity('length', { title: 'Radius', positive: true });

const region = section(
  {
    name: regionName({ title: 'Block or region', description: 'Of the mesh.' }).optional(),
    box: section(
      { min: vector('length', { title: 'From corner' }), max: vector('length', { title: 'To corner' }) },
      { title: 'Box' },
    ).optional(),
    sphere: section(
      { centre: vector('length', { title: 'Centre' }), radius },
      { title: 'Sphere', description: 'A disc in 2-D.' },
    ).optional(),
    cylinder: section(
      { from: vector('length', { title: 'From' }), to: vector('length', { title: 'To' }), radius },
      { title: 'Cylinder' },
    ).optional(),
    where: quantity('number', {
      title: 'Where',
      description: 'A condition such as x > 0 and y < 1.',
      variables: SPACE,
    }).optional(),
  },
  { title: 'Region', description: 'What lies within all that is given. The whole mesh if left out.' },
);

const points = section(
  {
    file: projectFile({
      title: 'File',
      description: 'CSV with columns x, y, (z) and a value.',
      folder: 'sources',
      extensions: ['csv', 'tsv', 'txt'],
    }),
    column: text({ title: 'Column', description: 'The name of the value, if there are several.' }).optional(),
    unit: text({
      title: 'Unit of length',
      description: 'Of x, y and z, if the header gives none. Metres if left out.',
    }).optional(),
  },
  { title: 'Point cloud', description: 'The source is multiplied by the value interpolated from these points.' },
);

export const sourceSchema = section(
  {
    heat: quantity('powerPerVolume', { title: 'Heat per volume', variables }).optional(),
    heatPerMass: quantity('powerPerMass', { title: 'Heat per mass', variables }).optional(),
    power: quantity('power', {
      title: 'Total power',
      description: 'Spread over the region.',
      variables: ['t'],
    }).optional(),
    force: vector('forcePerVolume', { title: 'Force per volume', variables }).optional(),
    acceleration: vector('acceleration', { title: 'Force per mass', variables }).optional(),
    region: region.optional(),
    points: points.optional(),
  },
  { title: 'Source' },
);

export type SourceEntry = z.output<typeof sourceSchema>;

export const sourcesSchema = labelled(z.record(z.string(), sourceSchema), {
  title: 'Sources',
  description: 'Heat and forces in the volume, by name.',
});
