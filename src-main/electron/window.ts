import type { BrowserWindow } from 'electron';
import type { Connection, Host } from '../host/host.ts';
import { CHANNEL, type ElectronApi } from './api.ts';

export const SCHEME = 'allmach';
const PAGE = `${SCHEME}://workbench/`;

/** After this, a save that has not been confirmed has failed, and the window stays. */
const SAVE_PATIENCE_MS = 10_000;

/** The application's one window: sandboxed, held to our own page, and careful of unsaved edits. */
export class MainWindow {
  readonly window: BrowserWindow;
  private connection?: Connection;
  private edited = false;
  private closeWhenSavedUntil = 0;

  constructor(
    private readonly electron: ElectronApi,
    private readonly host: Host,
    preload: string,
  ) {
    this.window = new electron.BrowserWindow({
      width: 1440,
      height: 900,
      minWidth: 1000,
      minHeight: 620,
      show: false,
      webPreferences: { preload, sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
    });
    this.confine();
    this.carryMessages();
    this.window.once('ready-to-show', () => this.window.show());
    this.window.on('close', (event) => this.askBeforeClosing(event));
    void this.window.loadURL(PAGE);
  }

  setEdited(edited: boolean): void {
    this.edited = edited;
    if (this.window.isDestroyed()) return;
    this.window.setDocumentEdited(edited);
    if (!edited && Date.now() < this.closeWhenSavedUntil) this.window.close();
  }

  reveal(): void {
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
  }

  private confine(): void {
    const { webContents } = this.window;
    webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
    webContents.on('will-navigate', (event) => event.url !== PAGE && event.preventDefault());
    webContents.session.setPermissionRequestHandler((_contents, permission, answer) =>
      answer(permission.startsWith('clipboard')),
    );
    // A solve goes on in its own process, and the new page picks it up again.
    webContents.on('render-process-gone', (_event, { reason }) => {
      if (reason !== 'clean-exit' && reason !== 'launch-failed') webContents.reload();
    });
  }

  private carryMessages(): void {
    const { webContents } = this.window;
    const hangUp = (): void => {
      this.connection?.close();
      this.connection = undefined;
    };
    // A reloaded page numbers its calls from one again.
    webContents.on('did-start-navigation', ({ isMainFrame, url }) => isMainFrame && url === PAGE && hangUp());
    this.window.on('closed', hangUp);
    this.electron.ipcMain.on(CHANNEL, (event, message) => {
      if (event.sender !== webContents || event.senderFrame?.url !== PAGE) return;
      this.connection ??= this.host.connect((reply) => webContents.isDestroyed() || webContents.send(CHANNEL, reply));
      try {
        this.connection.receive(message);
      } catch (error) {
        console.error('An invalid message from the window was dropped.', error);
      }
    });
  }

  private askBeforeClosing(event: Electron.Event): void {
    if (!this.edited) return;
    const buttons = ['Save', 'Don’t save', 'Cancel'];
    const answer = this.electron.dialog.showMessageBoxSync(this.window, {
      type: 'warning',
      message: 'Save your changes to this project?',
      detail: 'They are lost if you do not save them.',
      buttons,
      defaultId: 0,
      cancelId: 2,
    });
    if (buttons[answer] === 'Don’t save') return;
    event.preventDefault();
    if (buttons[answer] === 'Cancel') return;
    this.closeWhenSavedUntil = Date.now() + SAVE_PATIENCE_MS;
    this.host.publish('command', { id: 'save' });
  }
}
