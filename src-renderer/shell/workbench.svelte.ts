import type { HostInfo, ThemeChoice } from '../../src-solver/service/host-methods.ts';
import { Project } from '../project/project.svelte.ts';
import { call } from '../service/client.ts';
import { theme } from '../ui/theme.svelte.ts';

export interface Question {
  readonly title: string;
  readonly text: string;
  /** The last is the default. Cancel is added. */
  readonly answers: readonly string[];
  settle(answer?: string): void;
}

export interface FolderRequest {
  readonly title: string;
  readonly needsProject: boolean;
  settle(folder?: string): void;
}

/** Which project a reloaded page comes back to. Empty for the start page. */
const OPEN_PROJECT = 'open-project';

/** The state of the window as a whole. */
class Workbench {
  host = $state.raw<HostInfo>();
  project = $state.raw<Project>();
  question = $state.raw<Question>();
  folderRequest = $state.raw<FolderRequest>();
  showsPalette = $state(false);
  /** The open tab of the bottom panel. */
  panel = $state<'problems' | 'log'>();

  async start(): Promise<void> {
    const host = await call('host.info', {});
    theme.choose(host.theme);
    const directory = sessionStorage.getItem(OPEN_PROJECT) ?? host.project;
    try {
      if (directory) await this.open(directory);
    } finally {
      this.host = host;
    }
  }

  async open(directory: string): Promise<void> {
    if (directory === this.project?.directory) return;
    const text = await call('project.open', { project: directory });
    if (!(await this.mayLeave())) return;
    const project = new Project(directory, text);
    this.replaceProject(project);
    await call('host.remember', { project: directory, title: project.title });
  }

  async browseAndOpen(): Promise<void> {
    const directory = await this.chooseFolder('Open a project', true);
    if (directory) await this.open(directory);
  }

  async close(): Promise<void> {
    const { project } = this;
    if (!project || !(await this.mayLeave())) return;
    await call('host.remember', { project: project.directory, title: project.title });
    await this.refreshHost();
    this.replaceProject(undefined);
  }

  async refreshHost(): Promise<void> {
    this.host = await call('host.info', {});
  }

  async setTheme(choice: ThemeChoice): Promise<void> {
    theme.choose(choice);
    await call('host.setTheme', { theme: choice });
  }

  /** Undefined if the user cancels. */
  async ask(title: string, text: string, answers: readonly string[]): Promise<string | undefined> {
    this.question?.settle();
    const answer = await new Promise<string | undefined>(
      (settle) => (this.question = { title, text, answers, settle }),
    );
    this.question = undefined;
    return answer;
  }

  /** By the system's dialog under Electron. A browser cannot name the server's folders, so it gets our own. */
  async chooseFolder(title: string, needsProject: boolean): Promise<string | undefined> {
    if (this.host?.kind === 'electron') return call('host.pickFolder', { title });
    const folder = await new Promise<string | undefined>(
      (settle) => (this.folderRequest = { title, needsProject, settle }),
    );
    this.folderRequest = undefined;
    return folder;
  }

  private replaceProject(project: Project | undefined): void {
    this.project?.dispose();
    this.project = project;
    this.panel = undefined;
    sessionStorage.setItem(OPEN_PROJECT, project?.directory ?? '');
  }

  private async mayLeave(): Promise<boolean> {
    const { project } = this;
    if (!project?.isEdited) return true;
    const answers = ['Don’t save', 'Save'];
    const answer = await this.ask('Save your changes?', `“${project.title}” has changes that are not saved.`, answers);
    if (answer === 'Save') await project.save();
    return answer !== undefined;
  }
}

export const workbench = new Workbench();
