import type * as electron from 'electron';

/** The part of Electron that the host uses. It is handed in, so that the logic can be tested without the runtime. */
export type ElectronApi = Pick<
  typeof electron,
  | 'app'
  | 'BrowserWindow'
  | 'dialog'
  | 'ipcMain'
  | 'Menu'
  | 'nativeTheme'
  | 'powerSaveBlocker'
  | 'protocol'
  | 'utilityProcess'
>;

/** The one channel between the window and the host. */
export const CHANNEL = 'allmach';
