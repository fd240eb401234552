import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDocument } from '../../src-solver/case/document.ts';
import { readResults } from '../../src-solver/project/node/results.ts';
import { profile } from '../support/profiles.ts';
import { compare, type Validation } from '../support/validation.ts';
import { joukowski, panelMethod, type Point } from './references/panel-method.ts';
import { ifPresent, pointsOf, publishedRows } from './references/published.ts';

const [MACH, ALPHA] = [0.05, 2];

function outlineOf(directory: string): Point[] {
  const { mesh } = readDocument(readFileSync(join(directory, 'case.yaml'), 'utf8')).data;
  return (mesh as { aerofoil: { coordinates: Point[] } }).aerofoil.coordinates;
}

export default {
  example: 'eppler-387',
  coarse: [{ set: { refine: 0.5 }, imbalance: 1e-8 }],
  full: [{ imbalance: 1e-8, outputs: { cd: { source: 'exactly 0' } } }],
  async inspect([{ directory, summary }], size) {
    const [outline, known] = [outlineOf(directory), joukowski(0.1, ALPHA)];
    const panels = panelMethod(outline, ALPHA);
    const computed = profile(
      await readResults(directory),
      'cp',
      [...outline.keys()].slice(1, -1),
      (k) => outline[k],
      'aerofoil',
    );
    const rows = publishedRows('eppler387/mcghee1988_cp.csv').filter(
      ({ Re, alpha_deg }) => Re === 2e5 && alpha_deg === 2.04,
    );
    const suction = (points: readonly Point[]) => points.map(([x, cp]) => [x, -cp] as const);
    return {
      findings: [
        compare('the panel method on a Joukowski section', panelMethod(known.outline, ALPHA).cl, {
          value: known.cl,
          tolerance: 0.002,
          source: 'exact',
        }),
        compare('cl', summary.outputs.cl, {
          value: panels.cl / Math.sqrt(1 - MACH ** 2),
          tolerance: size === 'full' ? 0.02 : 0.05,
          source: 'panel method with the Prandtl-Glauert factor',
        }),
      ],
      charts: [
        {
          title: 'Pressure on the aerofoil at 2°',
          x: { label: 'x/c' },
          y: { label: '−Cp' },
          series: [
            { label: 'Allmach', points: suction(computed.map(([k, cp]) => [outline[k][0], cp])) },
            { label: 'Panel method', points: suction(panels.cp.slice(4, -4)) },
            ...ifPresent({
              label: 'McGhee et al. 1988, Re 200,000',
              style: 'points',
              points: suction(pointsOf(rows, 'x_over_c', 'Cp')),
            }),
          ],
        },
      ],
    };
  },
} satisfies Validation;
