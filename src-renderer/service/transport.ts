import type { Request } from '../../src-solver/service/protocol.ts';
import { decodeMessage, encodeMessage } from '../../src-solver/service/wire.ts';

export interface TransportListener {
  onMessage(message: unknown): void;
  onLost(): void;
}

export type Send = (request: Request) => void;

/** What Electron's preload script offers. */
interface Bridge {
  send: Send;
  listen(listener: (message: unknown) => void): void;
}

/** Rejects if the server cannot be reached. */
export function openTransport({ onMessage, onLost }: TransportListener): Promise<Send> {
  const bridge = (window as { allmach?: Bridge }).allmach;
  if (bridge) {
    bridge.listen(onMessage);
    return Promise.resolve(bridge.send);
  }
  const socket = new WebSocket(`ws://${location.host}/service${location.search}`);
  socket.binaryType = 'arraybuffer';
  socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => onMessage(decodeMessage(data));
  return new Promise((resolve, reject) => {
    socket.onclose = () => reject(new Error('The server does not answer.'));
    socket.onopen = () => {
      socket.onclose = onLost;
      resolve((request) => socket.send(encodeMessage(request)));
    };
  });
}
