const LIMIT = 500;

/** A text with undo and redo. */
export class TextHistory {
  text = $state('');
  private past = $state.raw<readonly string[]>([]);
  private future = $state.raw<readonly string[]>([]);
  private group?: string;

  constructor(text: string) {
    this.text = text;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Changes in a row with the same `group`, such as the keystrokes in one box, are undone together. */
  change(text: string, group?: string): void {
    if (text === this.text) return;
    if (group === undefined || group !== this.group) this.past = [...this.past.slice(1 - LIMIT), this.text];
    this.future = [];
    this.text = text;
    this.group = group;
  }

  /** Everything that `work` changes is undone together, and is all taken back if it throws. */
  asOneStep(work: () => void): void {
    const { text, past, future } = this;
    let changed: string;
    try {
      work();
      changed = this.text;
    } finally {
      [this.text, this.past, this.future] = [text, past, future];
    }
    this.change(changed);
  }

  endGroup(): void {
    this.group = undefined;
  }

  undo(): void {
    if (!this.canUndo) return;
    this.future = [this.text, ...this.future];
    this.text = this.past.at(-1)!;
    this.past = this.past.slice(0, -1);
    this.endGroup();
  }

  redo(): void {
    if (!this.canRedo) return;
    this.past = [...this.past, this.text];
    [this.text, ...this.future] = this.future;
    this.endGroup();
  }
}
