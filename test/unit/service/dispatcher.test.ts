import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import * as z from 'zod';
import { Dispatcher } from '../../../src-solver/service/node/dispatcher.ts';
import { method } from '../../../src-solver/service/node/method.ts';
import { InputError } from '../../../src-solver/support/errors.ts';
import { scratchFolder } from './support.ts';

function dispatcherOf(methods) {
  const [replies, exit, folder] = [[], vi.fn(), scratchFolder()];
  const dispatcher = new Dispatcher({ demo: async () => ({ default: methods }) }, (reply) => replies.push(reply), exit);
  const call = async (name, params = {}) => {
    replies.length = 0;
    dispatcher.receive({ type: 'call', id: 1, method: `demo.${name}`, params, folders: [folder] });
    await vi.waitUntil(() => replies.length > 0, { interval: 1 });
    return replies[0];
  };
  return { dispatcher, call, replies, exit, folder };
}

test('a handler never sees invalid parameters or a path outside the granted folders', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const handle = vi.fn(() => 'read');
  const { call, folder } = dispatcherOf({ read: method(z.object({ project: z.string() }), handle) });
  expect((await call('read', { project: 1 })).failure.message).toContain('Invalid request');
  expect((await call('read', { project: scratchFolder() })).failure.message).toContain('outside the folders');
  expect((await call('constructor')).failure.message).toContain('no method');
  expect(handle).not.toHaveBeenCalled();
  expect(await call('read', { project: folder })).toEqual({ type: 'result', id: 1, value: 'read' });
});

test('bad input keeps its place and hint', async () => {
  const diagnostic = { path: ['fluid'], message: 'Wrong.', hint: 'Mend it.' };
  const { call } = dispatcherOf({ check: method(z.object({}), () => Promise.reject(new InputError(diagnostic))) });
  expect((await call('check')).failure).toMatchObject({ kind: 'input', diagnostics: [diagnostic] });
});

test('shutting down lets a running call finish its work first', async () => {
  const solve = method(z.object({}), async (_, { signal, progress }) => {
    progress('Solving');
    await once(signal, 'abort');
    return 'checkpoint written';
  });
  const { dispatcher, call, replies, exit } = dispatcherOf({ solve });
  expect(await call('solve')).toMatchObject({ type: 'progress', text: 'Solving' });
  exit.mockImplementation(() => replies.at(-1).value);
  await dispatcher.shutDown();
  expect(exit).toHaveReturnedWith('checkpoint written');
});
