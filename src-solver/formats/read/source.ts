import type { Mesh } from '../../mesh/mesh.ts';

/** Gives a file's bytes, or undefined if the path is a folder or nothing. */
export type ReadFile = (path: string) => Promise<Uint8Array | undefined>;

export interface ImportedMesh {
  /** In the file's own units. */
  readonly mesh: Mesh;
  /** For people, such as `Gmsh 4.1`. */
  readonly format: string;
  /** Every file that was read: those that must be copied with the mesh. */
  readonly files: readonly string[];
  /** What was left out or assumed, as sentences. */
  readonly notes: readonly string[];
}
