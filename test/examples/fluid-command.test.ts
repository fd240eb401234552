import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { allmach, remove, temporaryFolder } from '../support/cli.ts';

const folder = temporaryFolder();
afterAll(() => remove(folder));

function fileWith(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe('allmach fluid', () => {
  it('tabulates a fluid file, and evaluates the table between its states', async () => {
    const gas = fileWith(
      'gas.yaml',
      'model: ideal-gas\ngamma: 1.25\ngasConstant: 400\nviscosity: 2e-5\nprandtl: 0.8\n',
    );
    const table = join(folder, 'gas.csv');
    expect((await allmach('fluid', 'tabulate', gas, '--p', '1bar,9bar', '--T', '200,900', '--out', table)).code).toBe(
      0,
    );
    const { json } = await allmach('fluid', 'eval', table, '--p', '2 bar', '--T', '500', '--json');
    const exact = { density: 1, enthalpy: 1e6, cp: 2000, soundSpeed: 500, viscosity: 2e-5, conductivity: 0.05 };
    expect(Object.keys(json)).toEqual(Object.keys(exact));
    for (const [name, value] of Object.entries(exact)) expect(json[name] / value).toBeCloseTo(1, 9);
  });

  it('names the flag that settles a missing unit, and takes it', async () => {
    const oil = fileWith('oil.csv', 'T,Density (kg/m3)\n20,880\n60,860\n');
    const asked = await allmach('fluid', 'eval', oil, '--p', '1atm', '--T', '40degC');
    expect([asked.code, asked.stderr]).toEqual([2, expect.stringContaining('--unit temperature=')]);
    const { json } = await allmach('fluid', 'eval', oil, '--p', '1atm', '--T', '40degC', '--unit', 'T=degC', '--json');
    expect(json).toMatchObject({ density: expect.closeTo(870, 6), viscosity: null });
  });
});
