import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { allmach } from '../support/cli.ts';
import { exampleText, scratch } from '../support/scratch.ts';

const cavity = () => exampleText('cavity').replace('n: 128', 'n: 32').replace('Re: 1000', 'Re: 100');
/** Botella and Peyret (1998), Re 100. */
const U_MIN = -0.2140424;

it('a grid study brackets the spectral value, and the report shows it', async () => {
  const project = scratch({ 'case.yaml': cavity().replace('Lid-driven cavity', '<img src=x onerror=alert(1)>') });
  const { code, json, stderr } = await allmach('study', 'grid', project, '--json');
  const { values, order, extrapolated, gci } = json.outputs.u_min;
  expect([code, json.points.map(({ cells }) => cells)]).toEqual([0, [256, 1024, 4096]]);
  expect(stderr).toMatch(/Starting from run 0002, interpolated/);
  expect(Math.abs(order - 2)).toBeLessThan(0.5);
  expect(Math.abs(extrapolated / U_MIN - 1)).toBeLessThan(0.002);
  expect(Math.abs(U_MIN / values[2] - 1)).toBeLessThan(gci);

  const file = join(project, 'report.html');
  expect((await allmach('report', project, '--out', file)).code).toBe(0);
  const html = readFileSync(file, 'utf8');
  expect(html).toMatch(/u_min<\/td><td>-0\.21\d+<\/td><td>± 0\.0/);
  for (const part of [
    'Mesh quality',
    'Range of the fluid',
    'balances',
    'Grid convergence',
    'SHA-256 of case.yaml',
    '<svg',
    'data:image',
  ])
    expect(html).toContain(part);
  expect(html).not.toMatch(/<img src=x|<script|(src|href)="(?!data:)/);
});

it('a sweep goes past a failed point, and takes up where it was', async () => {
  const project = scratch({ 'case.yaml': cavity() });
  const first = await allmach('study', 'sweep', project, '--vary', 'Re=100,-1,200', '--json');
  expect([first.code, first.json.points.map(({ status }) => status)]).toEqual([
    3,
    ['converged', 'refused', 'converged'],
  ]);
  expect(readFileSync(join(project, 'studies/sweep.csv'), 'utf8')).toMatch(
    /^Re,run,status,cells,steps,u_min\n100,0001,converged,1024,\d+,-0\.2/,
  );
  expect(readdirSync(join(project, 'studies/sweep'))).toEqual(['u_min.svg']);

  const second = await allmach('study', 'sweep', project, '--vary', 'Re=100:100:300', '--json');
  expect([second.code, second.json.points.map(({ run }) => run)]).toEqual([0, ['0001', '0002', '0003']]);
  const alone = await allmach('run', project, '--set', 'Re=300', '--json');
  expect(second.json.points[2].outputs.u_min).toBeCloseTo(alone.json.outputs.u_min, 7);
});

it('a sweep of an unknown key solves nothing', async () => {
  const project = scratch({ 'case.yaml': cavity() });
  for (const vary of ['Ree=1,2', 'solver.metod=newton,red-black'])
    expect((await allmach('study', 'sweep', project, '--vary', vary)).code).toBe(2);
  expect(readdirSync(project)).toEqual(['case.yaml']);
});
