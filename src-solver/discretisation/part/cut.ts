import type { Groups } from '../../parallel/graph.ts';
import type { ModelSpec } from '../../physics/model.kernel.ts';
import type { ControlVolumes } from '../control-volumes.ts';
import type { Records } from '../records.ts';
import type { StencilBuilder } from '../stencil.ts';
import type { Allocator } from './part.ts';

/** Numbers a partition's cells, adding to the halo whatever else is asked for. */
export class LocalNumbering {
  /** In the mesh's numbering, as `own` is. */
  readonly halo: number[] = [];
  readonly own: Int32Array;
  private readonly local: Int32Array;

  constructor(own: Int32Array, cellCount: number) {
    this.own = own;
    this.local = new Int32Array(cellCount).fill(-1);
    for (let i = 0; i < own.length; i++) this.local[own[i]] = i;
  }

  owns(cell: number): boolean {
    return this.local[cell] >= 0 && this.local[cell] < this.own.length;
  }

  of(cell: number): number {
    if (this.local[cell] < 0) this.local[cell] = this.own.length + this.halo.push(cell) - 1;
    return this.local[cell];
  }
}

/** What is needed while one part is cut out. */
export interface Cut {
  readonly spec: ModelSpec;
  readonly volumes: ControlVolumes;
  readonly sides: Groups;
  readonly records: Records;
  readonly stencil: StencilBuilder;
  /** Each cell's place in the solver's numbering of the whole mesh. */
  readonly position: Int32Array;
  /** Each cell's plane, when marching. */
  readonly planes?: Int32Array;
  readonly numbering: LocalNumbering;
  readonly make: Allocator;
}
