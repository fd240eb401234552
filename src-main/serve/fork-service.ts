import { fork } from 'node:child_process';
import type { StartProcess } from '../host/feature-process.ts';

export function forkService(entry: string): StartProcess {
  return (feature, { onMessage, onExit }) => {
    // Standard output belongs to the address that `serve` prints.
    const child = fork(entry, [feature], { serialization: 'advanced', stdio: ['ignore', 2, 2, 'ipc'] });
    child.on('message', onMessage).on('exit', onExit).on('error', onExit);
    // A send can fail only because the process has ended, which `exit` reports.
    return { send: (order) => child.send(order, () => {}), kill: () => child.kill('SIGKILL') };
  };
}
