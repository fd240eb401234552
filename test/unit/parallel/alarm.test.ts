import { expect, it } from 'vitest';
import { createMailboxes } from '../../../src-solver/parallel/shared-memory.ts';
import { Alarm, decodeFailure, encodeFailure } from '../../../src-solver/solve/node/alarm.ts';
import { abandon, localTransport } from '../../../src-solver/solve/node/seat.ts';
import { firstCause } from '../../../src-solver/solve/node/threads.ts';
import { InputError } from '../../../src-solver/support/errors.ts';

it('hands a waiting thread the first failure of another, and bad input as bad input', () => {
  const seat = { mailboxes: createMailboxes(2), alarm: new Alarm().buffer, thread: 0, threads: 2, spin: false };
  const diagnostic = { path: ['fluid', 'viscosity'], message: 'It is negative.', hint: 'Check the formula.' };
  abandon({ ...seat, thread: 1 }, new InputError(diagnostic));
  abandon({ ...seat, thread: 1 }, new Error('A later one'));
  let cause;
  try {
    localTransport(seat).exchange([], [{ peer: 1, bytes: new Uint8Array(8) }]);
  } catch (error) {
    cause = firstCause(seat, error);
  }
  expect(cause).toBeInstanceOf(InputError);
  expect(cause.diagnostics).toEqual([diagnostic]);
});

it('cuts a very long failure short without changing its kind', () => {
  const message = '∂'.repeat(1e5);
  expect(decodeFailure(encodeFailure(new InputError({ message })))).toBeInstanceOf(InputError);
  const bug = decodeFailure(encodeFailure(new Error(message)));
  expect(bug).not.toBeInstanceOf(InputError);
  expect(bug.message).toMatch(/^∂{1000,}$/);
});
