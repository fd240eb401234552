import { mkdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isProject } from '../host/host-methods.ts';
import { Host } from '../host/host.ts';
import { readPreferences } from '../host/preferences.ts';
import { readWindowFile } from '../host/window-files.ts';
import type { ElectronApi } from './api.ts';
import { menuTemplate } from './menu.ts';
import { utilityService, wakeLock } from './processes.ts';
import { MainWindow, SCHEME } from './window.ts';

export interface Launch {
  readonly preload: string;
  readonly renderer: string;
  readonly service: string;
  readonly preferences: string;
  /** The command line, without the program. */
  readonly args: readonly string[];
}

/** The first of the paths that is a project, or a project's `case.yaml`. */
function projectAmong(paths: readonly string[]): string | undefined {
  return paths
    .filter((path) => !path.startsWith('-'))
    .map((path) => resolve(basename(path) === 'case.yaml' ? dirname(path) : path))
    .find(isProject);
}

/** Gives the function that brings the window forward, with a project if one is named. */
function openWorkbench(electron: ElectronApi, launch: Launch, project?: string): (project?: string) => void {
  const { app, dialog, Menu, nativeTheme } = electron;
  const home = join(app.getPath('home'), 'Allmach');
  mkdirSync(home, { recursive: true });

  const host: Host = new Host({
    kind: 'electron',
    home,
    project,
    preferencesFile: launch.preferences,
    startProcess: utilityService(electron, launch.service),
    async pickFolder(title) {
      const properties = ['openDirectory' as const, 'createDirectory' as const];
      return (await dialog.showOpenDialog(main.window, { title, defaultPath: home, properties })).filePaths[0];
    },
    onEdited: (edited) => main.setEdited(edited),
    onSolving: wakeLock(electron),
    onRecentChanged: buildMenu,
    onTheme: (theme) => (nativeTheme.themeSource = theme),
  });

  function open(directory?: string): void {
    main.reveal();
    if (!directory) return;
    host.grant(directory);
    host.publish('open', { project: directory });
  }

  function buildMenu(): void {
    const { recent } = readPreferences(launch.preferences);
    const isMac = process.platform === 'darwin';
    const template = menuTemplate(recent, { open, command: (id) => host.publish('command', { id }) }, isMac);
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }

  const { recent, theme } = readPreferences(launch.preferences);
  for (const { directory } of recent) host.grant(directory);
  nativeTheme.themeSource = theme;
  buildMenu();
  const main = new MainWindow(electron, host, launch.preload);

  // The window has closed by now. A solve gets the time to write its checkpoint.
  app.on('will-quit', (event) => {
    event.preventDefault();
    void host.shutDown().finally(() => app.exit(0));
  });
  return open;
}

export function startApplication(electron: ElectronApi, launch: Launch): void {
  const { app, protocol } = electron;
  let project = projectAmong(launch.args);
  if (!app.requestSingleInstanceLock({ project })) return app.quit();

  // Until there is a window, the project that was asked for last waits for it.
  let open = (asked?: string): void => void (project = asked ?? project);
  app.on('second-instance', (_event, _argv, _cwd, data) => open((data as { project?: string } | null)?.project));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open(projectAmong([path]));
  });

  // Without a usable graphics card there would be no WebGL at all. The window loads only our own files.
  app.commandLine.appendSwitch('enable-unsafe-swiftshader');
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);

  // Not `await`: at the top of an ES module it would keep Electron from ever becoming ready.
  void app.whenReady().then(() => {
    protocol.handle(SCHEME, async ({ url }) => {
      const file = await readWindowFile(launch.renderer, new URL(url).pathname);
      return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 });
    });
    open = openWorkbench(electron, launch, project);
  });
}
