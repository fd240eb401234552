/** The entry of a service process: a `utilityProcess` under Electron, a forked Node process under `serve`. */
import type { Reply } from '../protocol.ts';
import { Dispatcher } from './dispatcher.ts';
import { FEATURES } from './features.ts';

interface UtilityPort {
  postMessage(message: unknown): void;
  on(event: 'message', listener: (event: { data: unknown }) => void): void;
}

const port = (process as { parentPort?: UtilityPort }).parentPort;

function send(reply: Reply): void {
  if (port) port.postMessage(reply);
  else if (process.connected) process.send?.(reply, () => {});
}

const dispatcher = new Dispatcher(FEATURES, send, () => setImmediate(() => process.exit(0)));

port?.on('message', ({ data }) => dispatcher.receive(data));
process.on('message', (message) => dispatcher.receive(message));

// The host is gone, or Ctrl+C reached the whole process group.
for (const event of ['disconnect', 'SIGINT', 'SIGTERM']) process.on(event, () => void dispatcher.shutDown());

// Under Electron an unhandled rejection only warns, which would leave a call unanswered for good.
process.on('unhandledRejection', (error) => {
  throw error;
});
