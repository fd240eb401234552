/** The methods that a host answers itself, because they concern the machine and not a case. */
import * as z from 'zod';

export const themeSchema = z.enum(['system', 'light', 'dark']);
export const recentProjectSchema = z.object({ directory: z.string(), title: z.string(), opened: z.number() });

export type ThemeChoice = z.infer<typeof themeSchema>;
export type RecentProject = z.infer<typeof recentProjectSchema>;

export const HOST_PARAMS = {
  info: z.object({}),
  setTheme: z.object({ theme: themeSchema }),
  remember: z.object({ project: z.string(), title: z.string() }),
  forget: z.object({ directory: z.string() }),
  /** Shows the system's dialog, and grants the folder that is chosen. */
  pickFolder: z.object({ title: z.string() }),
  /** Whether closing the window would lose edits. */
  setEdited: z.object({ edited: z.boolean() }),
  /** Ends a solver that does not answer a request to stop. */
  killSolver: z.object({}),
};

export interface HostInfo {
  readonly kind: 'electron' | 'serve';
  /** Where new projects go. */
  readonly home: string;
  /** The project that the host was started with. */
  readonly project?: string;
  readonly cores: number;
  readonly theme: ThemeChoice;
  readonly recent: readonly RecentProject[];
}

interface HostResults {
  info: HostInfo;
  pickFolder: string | undefined;
}

export type HostMethods = {
  [Name in keyof typeof HOST_PARAMS]: (
    params: z.infer<(typeof HOST_PARAMS)[Name]>,
  ) => Promise<Name extends keyof HostResults ? HostResults[Name] : void>;
};
