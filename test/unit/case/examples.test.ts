import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkCaseText } from '../../../src-solver/case/parse-case.ts';
import { readDocument } from '../../../src-solver/case/document.ts';
import { listExamples } from '../../../src-solver/project/node/examples.ts';
import { resourcePath } from '../../../src-solver/support/node/resources.ts';

describe.each(await listExamples())('the example $name', ({ name, description }) => {
  const text = readFileSync(resourcePath('examples', name, 'case.yaml'), 'utf8');

  it('is a valid case with a page, and needs no solver settings', () => {
    expect(checkCaseText(text)).toEqual([]);
    expect(readDocument(text).data.solver).toBeUndefined();
    expect(description).not.toBe('');
    expect(readFileSync(resourcePath('examples', name, 'README.md'), 'utf8')).toMatch(/^# /);
  });
});
