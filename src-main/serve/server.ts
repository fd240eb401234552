import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { decodeMessage, encodeMessage } from '../../src-solver/service/wire.ts';
import { InputError } from '../../src-solver/support/errors.ts';
import type { Host } from '../host/host.ts';
import { readWindowFile } from '../host/window-files.ts';
import { addressOf, hasToken, isLocal } from './guards.ts';

export interface WorkbenchServer {
  /** With its token. */
  readonly address: string;
  close(): Promise<void>;
}

const MAX_MESSAGE_BYTES = 256 * 2 ** 20;
const POLICY_VIOLATION = 1008;

function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text);
}

async function sendFile(
  root: string,
  token: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { pathname } = addressOf(request);
  // Assets are the published program and hold nothing of the user's.
  if (!isLocal(request) || !(pathname.startsWith('/assets/') || hasToken(request, token))) {
    return refuse(response, 403, 'Open the whole address that `allmach serve` printed, with its token.');
  }
  const file = request.method === 'GET' ? await readWindowFile(root, pathname) : undefined;
  if (file) response.writeHead(200, file.headers).end(file.body);
  else refuse(response, 404, 'Not found.');
}

function attach(socket: WebSocket, host: Host): void {
  const connection = host.connect((reply) => socket.send(encodeMessage(reply)));
  socket.binaryType = 'arraybuffer';
  socket.on('message', (data) => {
    try {
      connection.receive(decodeMessage(data as ArrayBuffer));
    } catch {
      socket.close(POLICY_VIOLATION, 'Invalid message');
    }
  });
  socket.on('close', connection.close).on('error', () => socket.terminate());
}

/** Serves the window's files from `root`, and the service over a WebSocket, on the loopback address only. */
export async function startServer(host: Host, root: string, port: number): Promise<WorkbenchServer> {
  const token = randomBytes(24).toString('hex');
  const server = createServer((request, response) => void sendFile(root, token, request, response));
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  server.on('upgrade', (request, stream, head) => {
    if (isLocal(request) && request.headers.origin && hasToken(request, token)) {
      sockets.handleUpgrade(request, stream, head, (socket) => attach(socket, host));
    } else stream.on('error', () => {}).end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
  });

  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new InputError({
      message: `Port ${port} ${error.code === 'EADDRINUSE' ? 'is in use' : 'cannot be opened'}.`,
      hint: 'Choose another with --port, or leave it out to get a free one.',
    });
  });

  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close();
      server.closeAllConnections();
      for (const socket of sockets.clients) socket.terminate();
      await host.shutDown();
    },
  };
}
