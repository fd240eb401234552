import { setAt } from '../../src-solver/case/edit.ts';
import { FORMAT } from '../../src-solver/case/limits.ts';
import { TEMPLATES, type Template } from '../../src-solver/mesh/templates/index.ts';
import type { Example } from '../../src-solver/project/node/examples.ts';

/** Something that a new project can be made from. */
export interface Starter {
  /** Suggested as the project's name. */
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly picture?: string;
  readonly points?: Template['points'];
  /** What the new project opens on, if not its overview. */
  readonly opens?: 'mesh' | 'import';
  source(name: string, points?: string): { example: string } | { text: string };
}

/** Made by `npm run gallery`. */
const PICTURES = import.meta.glob<string>('./gallery/*.webp', { eager: true, import: 'default' });

const emptyCase = (title: string): { text: string } => ({ text: setAt(`format: ${FORMAT}\n`, ['title'], title) });

export const EMPTY_CASE: Starter = {
  name: 'untitled',
  title: 'Empty project',
  description: 'Describe the mesh, the fluid and the boundaries yourself.',
  opens: 'mesh',
  source: emptyCase,
};

export const TEMPLATE_STARTERS: readonly Starter[] = [
  ...TEMPLATES.map(({ id, title, description, points, caseText }): Starter => ({
    name: id,
    title,
    description,
    points,
    source: (_name, given) => ({ text: caseText(given, points?.title) }),
  })),
  {
    name: 'import',
    title: 'Your mesh',
    description: 'A project for a mesh from Gmsh, SU2, Plot3D, CGNS, Fluent, Gambit or OpenFOAM.',
    opens: 'import',
    source: emptyCase,
  },
];

export const exampleStarter = (example: Example): Starter => ({
  ...example,
  picture: PICTURES[`./gallery/${example.name}.webp`],
  source: () => ({ example: example.name }),
});
