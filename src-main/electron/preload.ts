/** All that the sandboxed page may do: exchange messages with the host, which validates each. */
import { contextBridge, ipcRenderer } from 'electron';
import { CHANNEL } from './api.ts';

contextBridge.exposeInMainWorld('allmach', {
  send: (request: unknown) => ipcRenderer.send(CHANNEL, request),
  listen(listener: (message: unknown) => void): void {
    ipcRenderer.on(CHANNEL, (_event, message) => listener(message));
  },
});
