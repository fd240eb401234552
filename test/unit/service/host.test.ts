import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { hostWithFakeProcesses } from './support.ts';

afterEach(() => void vi.useRealTimers());

function windowOf(host) {
  const replies = [];
  const connection = host.connect((reply) => replies.push(reply));
  const call = (id, method, params = {}) => connection.receive({ type: 'call', id, method, params });
  return { replies, call, ...connection };
}

test('two windows that use the same number each get their own answer', () => {
  const { host, processes } = hostWithFakeProcesses();
  const windows = [windowOf(host), windowOf(host)];
  windows.forEach((window, i) => window.call(1, 'mesh.preview', { i }));
  expect(processes).toHaveLength(1);
  for (const { id, params } of processes[0].orders) processes[0].onMessage({ type: 'result', id, value: params.i });
  expect(windows.map(({ replies }) => replies)).toEqual([0, 1].map((value) => [{ type: 'result', id: 1, value }]));
});

test('a process stuck in cancelled work is replaced, and the other calls go on', () => {
  vi.useFakeTimers();
  const { host, processes } = hostWithFakeProcesses();
  const window = windowOf(host);
  window.call(1, 'mesh.preview', { cells: 1e9 });
  window.receive({ type: 'cancel', id: 1 });
  window.call(2, 'mesh.preview', { cells: 100 });
  vi.runAllTimers();
  expect(processes.map(({ killed }) => killed)).toEqual([true, false]);
  expect(processes[1].orders).toMatchObject([{ params: { cells: 100 } }]);
  expect(window.replies).toMatchObject([{ id: 1, failure: { kind: 'cancelled' } }]);
});

test('a solve outlives its window, and a crash is reported and lets the machine sleep', () => {
  const onSolving = vi.fn();
  const { host, processes } = hostWithFakeProcesses({ onSolving });
  const [first, second] = [windowOf(host), windowOf(host)];
  first.call(1, 'solver.run');
  first.close();
  expect(processes[0].orders.map(({ type }) => type)).toEqual(['call']);
  processes[0].onExit();
  expect(second.replies).toEqual([{ type: 'event', topic: 'crash', payload: { feature: 'solver' } }]);
  expect(onSolving.mock.calls).toEqual([[true], [false]]);
  second.call(1, 'solver.run');
  expect(processes).toHaveLength(2);
});

test('recent projects survive damaged preferences, latest first and without those that are gone', async () => {
  const { host, home } = hostWithFakeProcesses();
  writeFileSync(join(home, 'p.json'), '{ "recent": [');
  for (const name of ['a', 'b']) {
    mkdirSync(join(home, name));
    writeFileSync(join(home, name, 'case.yaml'), '');
  }
  const window = windowOf(host);
  ['a', 'gone', 'b', 'a'].forEach((title, id) =>
    window.call(id, 'host.remember', { project: join(home, title), title }),
  );
  window.call(9, 'host.info');
  const { value } = await vi.waitUntil(() => window.replies.find(({ id }) => id === 9));
  expect(value.recent.map(({ title }) => title)).toEqual(['a', 'b']);
});
