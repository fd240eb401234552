import type { Path } from '../../src-solver/case/resolver.ts';
import type { Problem } from '../project/problems.ts';
import type { Project } from '../project/project.svelte.ts';
import { childOf, groupOf, listOf, selectionOf, startsWith } from './values.ts';

/** A place in the case that a form's control reads and writes. */
export class Slot {
  constructor(
    readonly project: Project,
    readonly path: Path = [],
    private readonly parent?: Slot,
    /** A bare name here stands for a group with the name under this key. */
    private readonly shorthandFor?: string,
  ) {}

  private get written(): unknown {
    return this.parent ? childOf(this.parent.value, this.path.at(-1)!) : this.project.data;
  }

  private get isShorthand(): boolean {
    return this.shorthandFor !== undefined && typeof this.written === 'string';
  }

  get value(): unknown {
    return this.isShorthand ? { [this.shorthandFor!]: this.written } : (this.written ?? undefined);
  }

  /** Marks the control in the page, so that a problem can lead to it. */
  get id(): string {
    return JSON.stringify(this.path.map(String));
  }

  /** How many components a vector has here. A mesh that is drawn out or turned is still written in the plane. */
  get dimension(): 2 | 3 {
    if (this.path[0] !== 'mesh') return this.project.dimension;
    const { extrude, revolve, blocks } = groupOf(this.project.chosen.mesh);
    if (extrude || revolve) return 2;
    if (!blocks) return this.project.dimension;
    return Object.values(groupOf(blocks)).some((block) => listOf(childOf(block, 'corners')).length > 4) ? 3 : 2;
  }

  /** The problems here and below. */
  get problems(): readonly Problem[] {
    return this.project.problems.filter(({ path }) => startsWith(path, this.path));
  }

  /** Whether the user was just led to this place, or to one below it. */
  get isTarget(): boolean {
    return startsWith(this.project.place, this.path);
  }

  at(...keys: Path): Slot {
    return keys.reduce<Slot>((parent, key) => parent.child(key).chosen(), this);
  }

  /** The entry as it is written, even if it is a choice between variants. */
  child(key: string | number): Slot {
    return new Slot(this.project, [...this.path, key], this);
  }

  /** The parameter that chose this variant, if it is one. */
  get selector(): string | undefined {
    return selectionOf(this.parent?.parent?.written)?.select;
  }

  expanding(tag: string | undefined): Slot {
    return new Slot(this.project, this.path, this.parent, tag);
  }

  /** `undefined` removes the value. Keystrokes pass `typing`, so that one undo takes them all back. */
  set(value: unknown, typing = false): void {
    const group = typing ? this.id : undefined;
    const whole = this.shorthandAbove();
    if (whole) this.project.edit(whole.path, whole.value, this.id);
    this.project.edit(this.path, value, whole ? this.id : group);
    if (!typing) this.project.history.endGroup();
  }

  rename(name: string): void {
    this.project.rename(this.path, name);
  }

  keys(): string[] {
    return Object.keys(groupOf(this.value));
  }

  private chosen(): Slot {
    const selection = selectionOf(this.written);
    if (!selection) return this;
    const word = childOf(this.project.data.parameters, selection.select) ?? Object.keys(selection.cases)[0];
    return this.child('cases').at(String(word));
  }

  private shorthandAbove(): Slot | undefined {
    return this.parent?.isShorthand ? this.parent : this.parent?.shorthandAbove();
  }
}
