import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { HostInfo, HostMethods, RecentProject, ThemeChoice } from '../../src-solver/service/host-methods.ts';
import { isGranted } from '../../src-solver/service/node/granted.ts';
import type { StartProcess } from './feature-process.ts';
import { readPreferences, updatePreferences } from './preferences.ts';

/** All that differs between Electron and `serve`. */
export interface Platform {
  readonly kind: HostInfo['kind'];
  readonly home: string;
  readonly project?: string;
  readonly preferencesFile: string;
  readonly startProcess: StartProcess;
  pickFolder?(title: string): Promise<string | undefined>;
  onEdited?(edited: boolean): void;
  onSolving?(solving: boolean): void;
  onRecentChanged?(): void;
  onTheme?(theme: ThemeChoice): void;
}

const RECENT_LIMIT = 12;

export const isProject = (directory: string): boolean => existsSync(join(directory, 'case.yaml'));

export function createHostMethods(platform: Platform, folders: string[], killSolver: () => void): HostMethods {
  const { kind, home, project, preferencesFile } = platform;

  const replaceRecent = (directory: string, ...entry: RecentProject[]): void => {
    updatePreferences(preferencesFile, ({ recent }) => ({
      recent: [...entry, ...recent.filter((other) => other.directory !== directory)].slice(0, RECENT_LIMIT),
    }));
    platform.onRecentChanged?.();
  };

  return {
    async info() {
      const { theme, recent } = readPreferences(preferencesFile);
      const reachable = recent.filter(({ directory }) => isGranted(directory, folders) && isProject(directory));
      return { kind, home, project, cores: availableParallelism(), theme, recent: reachable };
    },
    async setTheme({ theme }) {
      updatePreferences(preferencesFile, () => ({ theme }));
      platform.onTheme?.(theme);
    },
    remember: async ({ project, title }) => replaceRecent(project, { directory: project, title, opened: Date.now() }),
    forget: async ({ directory }) => replaceRecent(directory),
    async pickFolder({ title }) {
      const folder = await platform.pickFolder?.(title);
      if (folder) folders.push(folder);
      return folder;
    },
    setEdited: async ({ edited }) => platform.onEdited?.(edited),
    killSolver: async () => killSolver(),
  };
}
