import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readReferenceTable } from '../../../src-solver/post/reference-table.ts';
import { InputError } from '../../../src-solver/support/errors.ts';

const read = (text: string) => readReferenceTable(new TextEncoder().encode(text), 'data.csv');

describe('reference tables', () => {
  it.each([
    ['commas', 'y,u\n0.5,-0.25\n1,2e-3\n'],
    ['commas and spaces', 'y, u\n0.5, -0.25\n1, 0.002'],
    ['a German spreadsheet', '\ufeffy;u\r\n0,5;-0,25\r\n1;0,002\r\n'],
    ['quoted decimal commas', '"y","u"\n"0,5","-0,25"\n"1","0,002"\n'],
    ['a row of units', 'y,u\nm,m/s\n0.5,-0.25\n1,0.002\n'],
    ['tabs', 'y\tu\n0.5\t−0.25\n1\t0.002\n'],
    ['Fortran columns under a title', 'Run 12 at 300 K\n#   y     u\n  0.5D0  -0.25\n\n  1.0    2.0D-3\n'],
  ])('reads %s', (_, text) => {
    expect(read(text)).toEqual({
      columns: ['y', 'u'],
      rows: [
        [0.5, -0.25],
        [1, 0.002],
      ],
    });
  });

  it('keeps text and gaps, and names columns that have no heading', () => {
    expect(read('u,0,1,\nv,2,3,4\n')).toEqual({
      columns: ['Column 1', 'Column 2', 'Column 3', 'Column 4'],
      rows: [
        ['u', 0, 1, ''],
        ['v', 2, 3, 4],
      ],
    });
  });

  it.each(['"1,250.5"', '(0.25)', '0.25-'])('refuses %s rather than lose the point', (cell) => {
    expect(() => read(`y,u\n0,${cell}\n1,2\n2,3\n`)).toThrow(/^data.csv:2: .* is not a number/);
  });

  it('gives a table or a clear error for any text', () => {
    const piece = fc.constantFrom('1', '2.5', ',', ';', ' ', '\n', '"', 'x', '#', '\t');
    const property = fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
      try {
        expect(read(pieces.join('')).columns.length).toBeGreaterThan(1);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
