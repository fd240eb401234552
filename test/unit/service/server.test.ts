import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { startServer } from '../../../src-main/serve/server.ts';
import { isGranted } from '../../../src-solver/service/node/granted.ts';
import { decodeMessage, encodeMessage } from '../../../src-solver/service/wire.ts';
import { hostWithFakeProcesses, scratchFolder } from './support.ts';

async function served() {
  const { host, home } = hostWithFakeProcesses();
  const root = join(home, 'window');
  mkdirSync(join(root, 'assets'), { recursive: true });
  writeFileSync(join(root, 'index.html'), 'page');
  writeFileSync(join(home, 'private.js'), 'private');
  const server = await startServer(host, root, 0);
  onTestFinished(() => server.close());
  const url = new URL(server.address);
  const request = async (path, headers = {}) =>
    (await once(get({ host: url.hostname, port: url.port, path, headers }), 'response'))[0].resume();
  const socket = (search, origin) => new WebSocket(`ws://${url.host}/service${search}`, { origin });
  return { host, home, root, url, request, socket };
}

test('the page needs the token, a loopback host and no foreign origin', async () => {
  const { url, request } = await served();
  expect(url.hostname).toBe('127.0.0.1');
  const page = await request(`/${url.search}`);
  expect(page.statusCode).toBe(200);
  expect(page.headers['content-security-policy']).toContain("default-src 'self'");
  expect((await request(`/${url.search}`, { host: 'localhost:8080' })).statusCode).toBe(200);

  expect((await request('/')).statusCode).toBe(403);
  expect((await request(`/?token=${'0'.repeat(48)}`)).statusCode).toBe(403);
  expect((await request(`/${url.search}`, { host: 'other.invalid' })).statusCode).toBe(403);
  expect((await request(`/${url.search}`, { origin: 'http://other.invalid' })).statusCode).toBe(403);
});

test('only the window’s own files are served', async () => {
  const { url, request } = await served();
  for (const path of ['/../private.js', '/assets/../../private.js', '/assets/..%2f..%2fprivate.js', '//']) {
    expect((await request(path + url.search)).statusCode).toBe(404);
  }
});

test('the socket needs the token and the page’s origin', async () => {
  const { url, socket } = await served();
  for (const refused of [socket('', url.origin), socket(url.search, 'http://other.invalid'), socket(url.search)]) {
    await expect(once(refused, 'open')).rejects.toThrow('403');
  }
});

test('a call is answered, and a malformed message closes the socket', async () => {
  const { url, home, socket } = await served();
  const line = Object.assign(socket(url.search, url.origin), { binaryType: 'arraybuffer' });
  await once(line, 'open');
  line.send(encodeMessage({ type: 'call', id: 1, method: 'host.info', params: {} }));
  expect(decodeMessage((await once(line, 'message'))[0])).toMatchObject({ id: 1, value: { kind: 'serve', home } });
  line.send(encodeMessage({ type: 'call', id: 'two' }));
  expect((await once(line, 'close'))[0]).toBe(1008);
});

test('a port that is taken is named', async () => {
  const { host, root, url } = await served();
  await expect(startServer(host, root, Number(url.port))).rejects.toThrow(`Port ${url.port} is in use`);
});

test('a path is granted only if it really lies in a given folder', () => {
  const scratch = scratchFolder();
  const given = join(scratch, 'given');
  for (const name of ['given', 'given-too', 'other']) mkdirSync(join(scratch, name));
  symlinkSync(join(scratch, 'other'), join(given, 'link'));
  for (const inside of ['', '/new/deeper', '/..dots']) expect(isGranted(given + inside, [given])).toBe(true);
  for (const outside of ['-too', '/../other', '/link', '/link/new', '/link/../other']) {
    expect(isGranted(given + outside, [given]), outside).toBe(false);
  }
  expect(isGranted('given', [given])).toBe(false);
});
