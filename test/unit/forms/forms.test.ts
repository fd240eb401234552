import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { memberOf } from '../../../src-renderer/forms/shape.ts';
import { branchOf, convert, fit, newValue, storedQuantity } from '../../../src-renderer/forms/values.ts';
import { meshKey } from '../../../src-renderer/project/mesh-key.ts';
import { CASE_SHAPE, sectionAt } from '../../../src-renderer/project/sections.ts';
import { parseNumber } from '../../../src-renderer/ui/format.ts';
import { applySelections } from '../../../src-solver/case/select.ts';
import { TEMPLATES } from '../../../src-solver/mesh/templates/index.ts';

/** The paths of the values that the forms would have no suitable control for. */
function unreachable(shape, value, path = '') {
  if (shape?.kind === 'union') {
    const branch = branchOf(shape, value);
    return branch?.kind === 'group' && typeof value === 'string' ? [] : unreachable(branch, value, path);
  }
  if (!shape || fit(shape, value) === 0) return [path];
  if (typeof value !== 'object') return [];
  const shapeAt = (key) => memberOf(shape, key)?.shape ?? shape.item ?? shape.itemAt?.(Number(key));
  return Object.entries(value).flatMap(([key, entry]) => unreachable(shapeAt(key), entry, `${path}.${key}`));
}

function* allShapes(shape) {
  yield shape;
  const parts = shape.branches ?? shape.members?.map((member) => member.shape) ?? [shape.item ?? shape.itemAt?.(0)];
  for (const part of parts.filter(Boolean)) yield* allShapes(part);
}

test.each([
  ...readdirSync('resources/examples').map((name) => [
    name,
    readFileSync(`resources/examples/${name}/case.yaml`, 'utf8'),
  ]),
  ...TEMPLATES.map(({ id, caseText }) => [`template ${id}`, caseText()]),
])('every value of %s has a control', (_name, text) => {
  expect(unreachable(CASE_SHAPE, applySelections(parse(text, { merge: true })).data)).toEqual([]);
});

test('any branch that is chosen anywhere in the schema is recognised as that branch', () => {
  const unions = [...allShapes(CASE_SHAPE)].filter(({ kind }) => kind === 'union');
  expect(unions.length).toBeGreaterThan(10);
  const confused = unions.flatMap((union) =>
    union.branches
      .filter((branch) => branchOf(union, newValue(branch, 2)) !== branch)
      .map((branch) => `${union.title}: ${branch.title ?? branch.kind}`),
  );
  expect(confused).toEqual([]);
});

test('changing the type of a boundary keeps what both types have', () => {
  const condition = sectionAt('boundaries').shape.item;
  const wall = { type: 'wall', temperature: '20 degC', heatFlux: 5 };
  const inlet = branchOf(condition, { type: 'mass-flow-inlet' });
  expect(convert(wall, branchOf(condition, wall), inlet, 2)).toEqual({
    type: 'mass-flow-inlet',
    massFlow: '',
    temperature: '20 degC',
  });
});

test.each([
  ['1e-9', 1e-9],
  ['0,5', 0.5],
  ['0,125', 0.125],
  ['0.1234567890123456', 0.1234567890123456],
  ['2,5 mm', '2.5 mm'],
  ['max(1,5)', 'max(1,5)'],
  ['1,000', '1,000'],
  ['1,000 Pa', '1,000 Pa'],
  ['1.000,5', '1.000,5'],
  ['0x10', '0x10'],
])('typing %s stores %s', (typed, stored) => {
  expect(storedQuantity(typed)).toBe(stored);
});

test('a plain number box refuses what it might misread', () => {
  for (const text of ['', '1,000', '1 2', '1e', '1e999', 'Infinity']) expect(parseNumber(text), text).toBeNaN();
});

test('the mesh is rebuilt only for the parameters that reach it', () => {
  const key = (changes) =>
    meshKey({ mesh: { box: { cells: ['2 * n', 4] } }, parameters: { n: 'm + 1', m: 3, Re: 5, ...changes } });
  expect(key({ Re: 6 })).toBe(key({}));
  expect(key({ m: 4 })).not.toBe(key({}));
});
