import { parse, parseDocument } from 'yaml';
import type { Path } from '../../src-solver/case/resolver.ts';
import { call } from '../service/client.ts';
import { TextHistory } from './history.svelte.ts';

export interface RunListing {
  readonly id: string;
  readonly status: string;
}

/** The open project, as every screen sees it. */
export class Project {
  readonly history = new TextHistory('');
  /** `case.yaml` as plain data, unsaved edits included. */
  readonly data: Readonly<Record<string, unknown>> = $derived(parse(this.history.text));
  runs = $state.raw<readonly RunListing[]>([]);
  selectedRun = $state<string>();
  /** Goes up whenever a running solve has saved newer fields. */
  fieldsRevision = $state(0);

  constructor(
    readonly directory: string,
    text: string,
  ) {
    this.history.text = text;
  }

  /** Sets a value of the case, or with `undefined` removes it. */
  edit(path: Path, value: unknown): void {
    const document = parseDocument(this.history.text);
    if (value === undefined) document.deleteIn(path);
    else document.setIn(path, value);
    this.history.change(String(document));
  }

  async save(): Promise<void> {
    await call('project.save', { project: this.directory, text: this.history.text });
  }
}
