import { describe, expect, it } from 'vitest';
import { resolveCase } from '../../../src-solver/case/resolve-case.ts';
import { measureQuality, QUALITY_MEASURES, type QualityMeasure } from '../../../src-solver/mesh/quality.ts';
import { TEMPLATES } from '../../../src-solver/mesh/templates/index.ts';
import { greatest, nodesOn, sum } from './support.ts';

const template = (id: string) => TEMPLATES.find((candidate) => candidate.id === id)!;

describe('templates', () => {
  it.each(TEMPLATES)('$id is a whole case with a sound mesh', async ({ caseText }) => {
    const { mesh, geometry, warnings } = await resolveCase(caseText());
    expect(warnings).toEqual([]);
    for (const [name, { worst }] of Object.entries(measureQuality(mesh, geometry))) {
      expect(worst, name).toBeLessThan(QUALITY_MEASURES[name as QualityMeasure].limit);
    }
  });

  it('makes a cone from a straight contour, listed from the exit', async () => {
    const { geometry } = await resolveCase(template('nozzle').caseText('x,r\n3,2\n1.5,1.5\n0,1'));
    expect(sum(geometry.cellVolume)).toBeCloseTo(7 * Math.PI, 9);
  });

  it('scales pasted coordinates to the chord', async () => {
    const points = 'in mm\n100 0\n60 5\n20 6\n4 3\n0 0\n4 -3\n20 -6\n60 -5\n100 0';
    const { mesh } = await resolveCase(template('aerofoil').caseText(points));
    expect(greatest(nodesOn(mesh, 'aerofoil').map(([x]) => x))).toBeCloseTo(1, 12);
  });

  it('refuses a contour that doubles back', () => {
    expect(() => template('nozzle').caseText('0 1\n2 1.5\n1 2\n3 3', 'a.csv')).toThrow(/a.csv: The point \(1, 2\)/);
  });
});
