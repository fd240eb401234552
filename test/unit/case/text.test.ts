import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readDocument } from '../../../src-solver/case/document.ts';
import { deleteAt, renameAt, setAt } from '../../../src-solver/case/edit.ts';
import { checkCaseText, parseCase } from '../../../src-solver/case/parse-case.ts';
import { caseJsonSchema } from '../../../src-solver/case/schema.ts';
import { applySettings } from '../../../src-solver/case/settings.ts';
import { formatDiagnostic } from '../../../src-solver/support/errors.ts';
import { exampleText } from '../../support/scratch.ts';
import { CHANNEL } from './support.ts';

const faultsOf = (text) => checkCaseText(text).map(formatDiagnostic);

describe('checking the text of a case', () => {
  it.each([
    ['viscosity:', 'viscocity:', /^case\.yaml:5:\d+: fluid\.viscocity: .*\n {2}Did you mean "viscosity"\?$/],
    ['boundaries:', 'boundries:', /^case\.yaml:6:1: .*\n {2}Did you mean "boundaries"/],
    ['pressure-outlet', 'outlet', /^case\.yaml:8:.*\n {2}Did you mean "\w+-outlet"/],
    ['speed: U', 'speed: 2 bar', /^case\.yaml:7:.*a pressure \(Pa\), but a velocity/],
    ['speed: U', 'speed: u', /Did you mean "U"/],
    ['speed: U', 'speed: U, velocity: [1, 0]', /cannot both/],
    [', speed: U', '', /needs velocity or speed/],
    ['speed: U', 'speed: U, temperature: -20', /above 0 K, not -20 K.*\n.*degC/],
    ['U: 2', 'U: 2 * U', /^case\.yaml:2:.*depends on itself/],
    ['  xmax', '\txmax', /^case\.yaml:8:1: .*\n {2}Indent with spaces/],
    ['format: 1', 'format:\u00a01', /^case\.yaml:1:8: .*no-break/],
    ['xmax', 'xmin', /^case\.yaml:8:.*unique/],
    ['format: 1', 'format: 2\nfuture: 1', /^case\.yaml:1:1: .*\n.*newer Allmach/],
    ['speed: U', 'speed: 1,5', /point/],
    ['U: 2', 'U: 2,5', /point/],
    ['[4, H]', '[4,5, 1]', /^case\.yaml:4:.*decimal/],
    ['boundaries:', 'physics:\n  referencePressure: 1,5 bar\nboundaries:', /comma/],
    ['{ type: wall }', '{ type: wall, temperature: 300 }\nphysics: { energy: false }', /energy equation is off/],
    ['{ type: wall }', '&a [*a]', /nests/],
    ['{ type: wall }', '*wall', /anchor/],
  ])('%s as %s is one fault', (old, written, expected) => {
    expect(faultsOf(CHANNEL.replace(old, written))).toEqual([expect.stringMatching(expected)]);
  });

  it('gives all faults at once, in the order of the file', () => {
    const text = CHANNEL.replace('[4, H]', '[4 kg, H]').replace('density', 'densty').replace('type: wall', 'type: wal');
    expect(checkCaseText(text).map(({ line }) => line)).toEqual([4, 5, 9]);
  });

  it('refuses an alias bomb, deep nesting and a huge file', () => {
    const levels = Array.from({ length: 9 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`).join(', ')}]`);
    expect(faultsOf(['a0: &a0 [x]', ...levels].join('\n'))[0]).toMatch(/aliases/);
    expect(faultsOf(`a: ${'['.repeat(20000)}${']'.repeat(20000)}`)[0]).toMatch(/nests|YAML/);
    expect(faultsOf('#'.repeat(2 ** 20 + 1))[0]).toMatch(/1 MB/);
  });

  it('refuses an endless chain of parameters', () => {
    const chain = Array.from({ length: 400 }, (_, i) => `a${i}: ${'('.repeat(30)}a${i + 1}${')'.repeat(30)}`);
    expect(faultsOf(CHANNEL.replace('U: 2', `U: a0, ${chain.join(', ')}, a400: 1`))[0]).toMatch(/too long/);
  });

  it('never crashes on a damaged case', () => {
    const text = exampleText('channel-bump');
    const cut = fc.tuple(
      fc.nat(text.length),
      fc.nat(12),
      fc.constantFrom('', ':', '[', '}', '\n', '~', '*x', ', ', 'null'),
    );
    const check = ([at, length, put]) =>
      Array.isArray(checkCaseText(text.slice(0, at) + put + text.slice(at + length)));
    fc.assert(fc.property(cut, check), { seed: 1, numRuns: 300 });
  });

  it('lets a parameter select a variant, and finds faults inside it', () => {
    const fluids =
      'fluid:\n  select: kind\n  cases:\n    thin-air: air\n    oil: { model: liquid, density: -1, viscosity: 1 }\n';
    const text = CHANNEL.replace(/fluid:.*\n/, fluids).replace('U: 2', 'U: 2, kind: thin-air');
    expect(parseCase(text)).toMatchObject({ value: { fluid: 'air' }, parameters: { kind: 'thin-air', U: 2 } });
    expect(faultsOf(applySettings(text, { kind: 'oil' }))[0]).toMatch(/^case\.yaml:9:.*fluid\.cases\.oil\.density/);
    expect(faultsOf(applySettings(text, { kind: 'oill' }))[0]).toMatch(/Did you mean "oil"/);
  });

  it('has a JSON Schema', () => {
    expect(caseJsonSchema().required).toEqual(['mesh', 'fluid', 'boundaries']);
  });
});

describe('editing the text of a case', () => {
  const text = exampleText('cavity');
  const comments = (yaml) => yaml.match(/#.*/g);

  it('changes one value and nothing else', () => {
    expect(applySettings(text, { Re: '400' })).toBe(text.replace('Re: 1000', 'Re: 400'));
  });

  it('adds, replaces, renames and deletes with the comments kept', () => {
    let edited = setAt(text, ['solver', 'maxSteps'], 5);
    edited = setAt(edited, ['mesh'], { box: { size: [2, 1], cells: ['n', 'max(n, 4)'] } });
    edited = deleteAt(renameAt(edited, ['boundaries', 'ymax'], 'lid: top'), ['outputs', 'u_min']);
    expect(comments(edited)).toEqual(comments(text));
    expect(edited).toContain('box: { size: [2, 1], cells: [n, "max(n, 4)"] }');
    const { solver, boundaries, outputs } = readDocument(edited).data;
    expect([solver, Object.keys(boundaries), outputs]).toEqual([{ maxSteps: 5 }, ['lid: top', 'default'], {}]);
  });

  it('changes only the use of an alias that is meant', () => {
    const shared = 'a: &wall { type: wall }\nb: *wall\n';
    expect(readDocument(setAt(shared, ['b', 'slip'], true)).data).toEqual({
      a: { type: 'wall' },
      b: { type: 'wall', slip: true },
    });
    expect(readDocument(deleteAt(shared, ['a'])).data).toEqual({ b: { type: 'wall' } });
  });

  it('stores any value exactly', () => {
    const values = fc.oneof(
      fc.string(),
      fc.double({ noNaN: true }),
      fc.boolean(),
      fc.array(fc.string(), { maxLength: 3 }),
    );
    const keeps = (value) =>
      void expect(readDocument(setAt(text, ['fluid', 'density'], value)).data.fluid.density).toEqual(value);
    fc.assert(fc.property(values, keeps), { seed: 1, numRuns: 200 });
  });

  it('sets lists and their entries by path, and refuses an unknown parameter', () => {
    const { data } = readDocument(
      applySettings(text, { 'boundaries.ymax.velocity.0': '3', 'physics.gravity': '[0, -9.81]' }),
    );
    expect(data).toMatchObject({ boundaries: { ymax: { velocity: [3, 0] } }, physics: { gravity: [0, -9.81] } });
    expect(() => applySettings(text, { re: '1' })).toThrow(/--set re: .*\n {2}Did you mean "Re"/);
  });
});
