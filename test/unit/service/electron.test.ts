/** The Electron host's logic, against a stand-in for the runtime. */
import { EventEmitter } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { startApplication } from '../../../src-main/electron/application.ts';
import { scratchFolder } from './support.ts';

const spies = (...names) => Object.fromEntries(names.map((name) => [name, vi.fn()]));
const emitter = (members) => Object.assign(new EventEmitter(), members);
const settled = () => new Promise(setImmediate);

/** Whether the event was prevented. */
function fire(target, name, details = {}, ...args) {
  const preventDefault = vi.fn();
  target.emit(name, { ...details, preventDefault }, ...args);
  return preventDefault.mock.calls.length > 0;
}

async function launch({ hasLock = true, beforeReady = (_app, _project) => {} } = {}) {
  const [home, project] = [scratchFolder(), join(scratchFolder(), 'R&D')];
  mkdirSync(project);
  writeFileSync(join(project, 'case.yaml'), '');
  writeFileSync(join(home, 'index.html'), 'page');
  const page = emitter({
    ...spies('send', 'setWindowOpenHandler', 'isDestroyed', 'reload'),
    session: spies('setPermissionRequestHandler'),
  });
  const window = emitter({
    ...spies('loadURL', 'close', 'focus', 'isDestroyed', 'isMinimized', 'setDocumentEdited'),
    webContents: page,
  });
  const child = emitter(spies('postMessage', 'kill'));
  const electron = {
    app: emitter({
      ...spies('quit', 'exit'),
      requestSingleInstanceLock: () => hasLock,
      whenReady: async () => {},
      getPath: () => home,
      commandLine: spies('appendSwitch'),
    }),
    BrowserWindow: vi.fn(function () {
      return window;
    }),
    dialog: spies('showMessageBoxSync', 'showOpenDialog'),
    ipcMain: new EventEmitter(),
    Menu: { buildFromTemplate: (template) => template, ...spies('setApplicationMenu') },
    nativeTheme: {},
    powerSaveBlocker: { start: vi.fn(() => 7), stop: vi.fn() },
    protocol: spies('registerSchemesAsPrivileged', 'handle'),
    utilityProcess: { fork: vi.fn(() => child) },
  };
  startApplication(electron, { preload: 'p', renderer: home, service: 's', preferences: join(home, 'p'), args: [] });
  beforeReady(electron.app, project);
  await settled();
  const call = async (method, params = {}, url = window.loadURL.mock.calls[0][0]) => {
    page.send.mockClear();
    electron.ipcMain.emit('allmach', { sender: page, senderFrame: { url } }, { type: 'call', id: 1, method, params });
    await settled();
    return page.send.mock.lastCall?.[1];
  };
  return { ...electron, window, page, child, call, project };
}

test('the window is sandboxed, stays on our page, and is the only one that is heard', async () => {
  const { BrowserWindow, page, call, protocol } = await launch();
  expect(BrowserWindow.mock.lastCall[0].webPreferences).toMatchObject({ sandbox: true, contextIsolation: true });
  expect(fire(page, 'will-navigate', { url: 'https://other.invalid/' })).toBe(true);
  expect(page.setWindowOpenHandler.mock.lastCall[0]()).toEqual({ action: 'deny' });
  expect(await call('host.info', {}, 'about:srcdoc')).toBeUndefined();
  expect((await call('host.info')).value.kind).toBe('electron');
  const load = (path) => protocol.handle.mock.lastCall[1]({ url: `allmach://workbench${path}` });
  expect((await load('/')).headers.get('content-security-policy')).toContain("default-src 'self'");
  expect((await load('/p')).status).toBe(404);
});

test('closing with edits asks, and after Save waits for the save', async () => {
  const { window, dialog, page, call } = await launch();
  expect(fire(window, 'close')).toBe(false);
  await call('host.setEdited', { edited: true });
  const closeAndAnswer = (label) => {
    dialog.showMessageBoxSync.mockImplementation((_, { buttons }) => buttons.indexOf(label));
    return fire(window, 'close');
  };
  expect(['Cancel', 'Don’t save', 'Save'].map(closeAndAnswer)).toEqual([true, false, true]);
  expect(page.send.mock.lastCall[1]).toMatchObject({ topic: 'command', payload: { id: 'save' } });
  expect(window.close).not.toHaveBeenCalled();
  await call('host.setEdited', { edited: false });
  expect(window.close).toHaveBeenCalled();
});

test('a run keeps the machine awake, and quitting waits for its checkpoint', async () => {
  const { app, child, call, powerSaveBlocker } = await launch();
  await call('solver.run');
  expect(powerSaveBlocker.start).toHaveBeenCalledOnce();
  expect(fire(app, 'will-quit')).toBe(true);
  await settled();
  expect(child.postMessage).toHaveBeenLastCalledWith({ type: 'shutdown' });
  expect(app.exit).not.toHaveBeenCalled();
  child.emit('exit', 0);
  await settled();
  expect(powerSaveBlocker.stop).toHaveBeenCalledWith(7);
  expect(app.exit).toHaveBeenCalled();
});

test('a folder is out of reach until it is chosen, and then joins the recent projects in the menu', async () => {
  const { dialog, Menu, call, project } = await launch();
  expect((await call('host.remember', { project, title: '' })).type).toBe('failure');
  dialog.showOpenDialog.mockResolvedValue({ filePaths: [project] });
  await call('host.pickFolder', { title: 'Open' });
  await call('host.remember', { project, title: '' });
  const items = Menu.setApplicationMenu.mock.lastCall[0].flatMap(({ submenu }) => submenu ?? []);
  expect(items.find(({ label }) => label === 'Open recent').submenu[0].label).toMatch(/R&&D$/);
});

test('a project opened before the window exists, or from a second launch, reaches the one window', async () => {
  const beforeReady = (app, project) => fire(app, 'open-file', {}, join(project, 'case.yaml'));
  const { app, page, call, project } = await launch({ beforeReady });
  expect((await call('host.info')).value.project).toBe(project);
  app.emit('second-instance', {}, [], '', { project });
  expect(page.send.mock.lastCall[1]).toMatchObject({ topic: 'open', payload: { project } });

  const second = await launch({ hasLock: false });
  expect(second.app.quit).toHaveBeenCalled();
  expect(second.BrowserWindow).not.toHaveBeenCalled();
});
