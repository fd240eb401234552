import type { StartProcess } from '../host/feature-process.ts';
import type { ElectronApi } from './api.ts';

/** `kill()` sends SIGTERM, which a service takes as a request to finish its work; a stuck one never would. */
function killAtOnce(child: Electron.UtilityProcess): void {
  try {
    if (child.pid === undefined) child.kill();
    else process.kill(child.pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

export function utilityService({ utilityProcess }: ElectronApi, entry: string): StartProcess {
  return (feature, { onMessage, onExit }) => {
    const child = utilityProcess.fork(entry, [feature], { serviceName: `Allmach ${feature}` });
    child.on('message', onMessage).on('exit', onExit);
    return { send: (order) => child.postMessage(order), kill: () => killAtOnce(child) };
  };
}

/** Gives a switch that keeps the machine from sleeping while it is on. */
export function wakeLock({ powerSaveBlocker }: ElectronApi): (awake: boolean) => void {
  let id: number | undefined;
  return (awake) => {
    if (awake) id ??= powerSaveBlocker.start('prevent-app-suspension');
    else if (id !== undefined) {
      powerSaveBlocker.stop(id);
      id = undefined;
    }
  };
}
