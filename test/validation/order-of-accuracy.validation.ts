import { compare, type Validation } from '../support/validation.ts';
import { observedOrders, type Study } from '../unit/solve/manufactured.ts';

const GREEN_GAUSS = { gradient: 'green-gauss' };

const STUDIES: [name: string, sizes: number[], study: Omit<Study, 'fluid'>][] = [
  ['skewed block', [24, 96], {}],
  ['skewed block, Green-Gauss', [24, 96], { solver: GREEN_GAUSS }],
  ['axisymmetric block', [24, 96], { axisymmetric: true }],
  ['triangles', [16, 64], { cells: 'simplex' }],
  ['triangles and quadrilaterals', [16, 64], { cells: 'hybrid' }],
  ['skewed 3-D block', [8, 24], { dimension: 3 }],
  ['tetrahedra', [6, 12], { dimension: 3, cells: 'simplex' }],
  ['all four solids', [6, 12], { dimension: 3, cells: 'hybrid' }],
];

export default {
  title: 'Order of the root-mean-square error on manufactured solutions',
  coarse: [],
  full: [],
  async inspect(_, size) {
    const findings = [];
    for (const [name, sizes, study] of size === 'full' ? STUDIES : STUDIES.slice(0, 1)) {
      for (const fluid of ['liquid', 'gas'] as const) {
        const { orders } = await observedOrders(size === 'full' ? sizes : [12, 24], { fluid, ...study });
        const label = `${fluid}, ${name}, ${sizes.join(' to ')} a side`;
        const wanted = { min: study.cells ? 1.8 : 1.9 };
        findings.push(
          compare(`${label}: velocity`, orders.velocity, wanted),
          compare(`${label}: temperature`, orders.temperature, wanted),
          compare(`${label}: pressure about its mean`, orders.pressure, {}),
        );
      }
    }
    return { findings };
  },
} satisfies Validation;
