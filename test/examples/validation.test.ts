import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { scratch } from '../support/scratch.ts';
import { reasonToSkip, validate, type Validation } from '../support/validation.ts';

const validations = import.meta.glob<Validation>('../validation/*.validation.ts', { eager: true, import: 'default' });

it('every example has a validation', () => {
  const covered = Object.values(validations).map(({ example }) => example);
  expect(readdirSync('resources/examples').filter((example) => !covered.includes(example))).toEqual([]);
});

for (const [file, validation] of Object.entries(validations)) {
  it(`${/([\w-]+)\.validation/.exec(file)![1]} meets its references on a coarse mesh`, async ({ skip }) => {
    const reason = reasonToSkip(validation);
    if (reason) skip(reason);
    const { findings } = await validate(validation, 'coarse', scratch());
    expect(findings.length).toBeGreaterThan(0);
    expect(findings.filter(({ passed }) => !passed)).toEqual([]);
  });
}
