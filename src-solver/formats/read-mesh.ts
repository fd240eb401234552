import { InputError } from '../support/errors.ts';
import { readCgns } from './read/cgns/cgns.ts';
import { readFluent } from './read/fluent/fluent.ts';
import { readGambit } from './read/gambit.ts';
import { readGmsh } from './read/gmsh/gmsh.ts';
import { readOpenFoam } from './read/openfoam/openfoam.ts';
import { readPlot3d } from './read/plot3d/plot3d.ts';
import { type ImportedMesh, type MeshFile, type Parsed, type ReadFile, unpack } from './read/source.ts';
import { readSu2 } from './read/su2.ts';

const FORMATS = 'Allmach reads Gmsh, SU2, Plot3D, CGNS, Fluent, Gambit and OpenFOAM meshes.';

/** Files that people take for meshes, by how they start. */
const MISTAKES: readonly [signature: RegExp, message: string, hint: string][] = [
  [
    /^.{4}ADF Database/s,
    'This CGNS file is in the older ADF container.',
    "Convert it to HDF5 with the CGNS tools: 'cgnsconvert -h old.cgns new.cgns'.",
  ],
  [/^version https:\/\/git-lfs/, 'This is a Git LFS pointer, not the mesh itself.', "Fetch it with 'git lfs pull'."],
  [/^\s*\$NOD\b/, 'This is version 1 of the Gmsh format.', 'Save it as version 4.1 or 2.2.'],
  [
    /^(solid\s|ISO-10303-21)/,
    'This is a surface or a CAD model, not a mesh of cells.',
    'Mesh it first, for example with Gmsh.',
  ],
  [
    /^(PK\W\W|BZh\d|.7zXZ)/s,
    'This is an archive that Allmach cannot open.',
    'Unpack it first; only gzip is read as it is.',
  ],
];

/** Reads a mesh file of any known format, or an OpenFOAM folder. Files that go with it are asked of `readFile` too. */
export async function readMesh(path: string, readFile: ReadFile): Promise<ImportedMesh> {
  const files = new Set<string>();
  const notes = new Set<string>();
  const open = async (wanted: string): Promise<MeshFile | undefined> => {
    for (const name of [wanted, `${wanted}.gz`]) {
      const stored = await readFile(name);
      if (!stored) continue;
      files.add(name);
      return { path: name, bytes: await unpack(name, stored), note: (message) => notes.add(message), open };
    }
    return undefined;
  };
  try {
    const file = await open(path);
    const parsed = await (file ? parse(file) : readOpenFoam(path.replace(/[/\\]*$/, '/'), open));
    if (parsed) return { ...parsed, files: [...files], notes: [...notes] };
    if (file) throw new InputError({ message: 'The content is in no mesh format that is known.', hint: FORMATS });
    throw new InputError({ message: 'There is no such file, nor a folder with an OpenFOAM polyMesh.' });
  } catch (error) {
    if (error instanceof RangeError && /allocation failed|maximum size/i.test(error.message)) {
      throw new InputError({ file: path, message: 'There is not enough memory to read this mesh.' });
    }
    if (!(error instanceof InputError)) throw error;
    throw new InputError(...error.diagnostics.map((diagnostic) => ({ ...diagnostic, file: diagnostic.file ?? path })));
  }
}

async function parse(file: MeshFile): Promise<Parsed | undefined> {
  const head = String.fromCharCode(...file.bytes.subarray(0, 16384));
  if (head.startsWith('\x89HDF\r\n')) return readCgns(file);
  if (/^\s*\$(MeshFormat|Comments)/.test(head)) return readGmsh(file);
  if (/^\s*\(\s*\d+[\s("]/.test(head)) return readFluent(file);
  if (/^[ \t]*(NDIME|NZONE)[ \t]*=/im.test(head)) return readSu2(file);
  if (/CONTROL INFO|GAMBIT NEUTRAL FILE/.test(head)) return readGambit(file);
  // An empty `.foam` file marks a case for ParaView.
  if (/^\s*FoamFile\b/m.test(head) || /\.(open)?foam$/i.test(file.path)) {
    const parsed = await readOpenFoam(file.path.replace(/[^/\\]*$/, ''), file.open);
    if (parsed) return parsed;
    throw new InputError({ message: 'No polyMesh lies beside this OpenFOAM file.', hint: 'Choose the case folder.' });
  }
  if (head === '') throw new InputError({ message: 'The file is empty.' });
  const mistake = MISTAKES.find(([signature]) => signature.test(head));
  if (mistake) throw new InputError({ message: mistake[1], hint: mistake[2] });
  const isBinary = head.includes('\0');
  return isBinary || /^\s*\d+[\s,*]/.test(head) ? readPlot3d(file, !isBinary) : undefined;
}
