import { InputError } from '../../../support/errors.ts';
import { withHdf5File } from '../../hdf5.ts';
import { joinGrids } from '../grids.ts';
import { Scanner } from '../scanner.ts';
import type { MeshFile, Parsed } from '../source.ts';
import { readStructuredZone } from './structured.ts';
import { CgnsNode } from './tree.ts';
import { readUnstructuredZones } from './unstructured.ts';

export async function readCgns(file: MeshFile): Promise<Parsed> {
  try {
    const { result } = await withHdf5File(file.bytes, (root, library) =>
      readTree(new CgnsNode(file, library, root), file),
    );
    return result;
  } catch (error) {
    // h5wasm has no error class of its own, and throws strings and WebAssembly traps as well.
    if (error instanceof InputError || (error as { code?: string }).code === 'ERR_MODULE_NOT_FOUND') throw error;
    const fault = String((error as Error).message).includes('truncated file')
      ? { byte: file.bytes.length, message: 'The HDF5 file ends early.' }
      : { message: 'The HDF5 structure of the file is damaged.' };
    throw new InputError({ file: file.path, ...fault, hint: 'Export or copy it again.' });
  }
}

function readTree(root: CgnsNode, file: MeshFile): Parsed {
  const bases = root
    .children('CGNSBase_t')
    .map((node) => ({ node, dimension: node.integers()[0], zones: node.children('Zone_t') }))
    .filter(({ zones }) => zones.length > 0)
    .sort((a, b) => b.dimension - a.dimension);
  if (bases.length === 0) {
    root.fail(
      'This HDF5 file holds no CGNS mesh.',
      "If it is Fluent's .msh.h5 or .cas.h5, write it from Fluent in the legacy format or as CGNS.",
    );
  }
  const { node: base, dimension, zones } = bases[0];
  if (bases.length > 1) file.note(`The file has ${bases.length} bases. Only '${base.name}' is read.`);
  if (dimension !== 2 && dimension !== 3) return base.fail(`The cells have dimension ${dimension}, not 2 or 3.`);
  const unit = base.child('DimensionalUnits')?.text().split(/\s+/)[1];
  if (unit?.match(/^(Centimeter|Millimeter|Foot|Inch)$/)) file.note(`The file gives its unit of length as ${unit}.`);

  const reporter = new Scanner(file);
  const structured = zones.filter((zone) => zone.child('ZoneType')?.text() !== 'Unstructured');
  if (structured.length === 0) return { format: 'CGNS', mesh: readUnstructuredZones(zones, dimension, reporter) };
  if (structured.length < zones.length) {
    base.fail('Structured and unstructured zones are mixed.', 'Export all zones as unstructured.');
  }
  const grids = zones.map((zone) => readStructuredZone(zone, dimension));
  return { format: 'CGNS', mesh: joinGrids(grids, reporter) };
}
