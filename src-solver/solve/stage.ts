import { pickRecords, type ControlVolumes } from '../discretisation/control-volumes.ts';
import { PartBuilder } from '../discretisation/part/builder.ts';
import { PLAIN_ARRAYS } from '../discretisation/part/part.ts';
import type { Model } from '../physics/model.kernel.ts';
import { initialState } from './initial-state.ts';
import type { FlowState } from './partition.ts';
import type { Team } from './team.ts';

/** Copies records of `width` numbers to the places `at`. */
export function placeRecords(records: Float64Array, width: number, at: Int32Array, into: Float64Array): void {
  for (let i = 0; i < at.length; i++) for (let k = 0; k < width; k++) into[width * at[i] + k] = records[width * i + k];
}

/** One mesh, shared out among the team. It moves states between the mesh's own order and the partitions. */
export class Stage {
  readonly team: Team;
  readonly model: Model;
  readonly volumes: ControlVolumes;
  /** The mesh's cells that each rank owns. */
  readonly ownCells: readonly Int32Array[];

  /** Loads the mesh, in the case's initial state. */
  constructor(team: Team, model: Model, volumes: ControlVolumes) {
    this.team = team;
    this.model = model;
    this.volumes = volumes;
    const parts = new PartBuilder(model.spec, volumes, team.size);
    this.ownCells = Array.from({ length: team.size }, (_, rank) => parts.ownCells(rank));
    team.each('load', (rank) => [parts.build(rank, rank === 0 ? team.own.allocator() : PLAIN_ARRAYS)]);
    this.setState(initialState(model, volumes));
    team.all('close');
  }

  setState({ values, levels }: FlowState): void {
    this.team.each('setState', (rank) => [
      { values: pickRecords(values, this.ownCells[rank], this.model.size), levels },
    ]);
  }

  getState(): FlowState {
    return { values: this.getArray('state'), levels: this.team.own.getState().levels };
  }

  /** Any of the partitions' arrays with a record for each cell. */
  getArray(name: string): Float64Array {
    let whole: Float64Array | undefined;
    this.team.gather(
      'getArray',
      (values, rank) => {
        if (values.length === 0) return;
        const width = values.length / this.ownCells[rank].length;
        placeRecords(values, width, this.ownCells[rank], (whole ??= new Float64Array(width * this.volumes.cellCount)));
      },
      name,
    );
    return whole!;
  }

  setArray(name: string, values: Float64Array): void {
    this.team.each('setArray', (rank) => [
      name,
      pickRecords(values, this.ownCells[rank], values.length / this.volumes.cellCount),
    ]);
  }

  /** The cell, in the mesh's numbering, and the equation with the largest residual. */
  worstCell(): { cell: number; equation: string } {
    let worst = { cell: 0, equation: 0, size: -1 };
    this.team.gather('worstCell', (found, rank) => {
      if (found.size > worst.size && this.ownCells[rank].length > 0)
        worst = { ...found, cell: this.ownCells[rank][found.cell] };
    });
    return { cell: worst.cell, equation: this.model.equationNames()[worst.equation] };
  }
}
