/** Layers as vtk.js actors. */
import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray';
import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData';
import vtkActor from '@kitware/vtk.js/Rendering/Core/Actor';
import vtkColorTransferFunction from '@kitware/vtk.js/Rendering/Core/ColorTransferFunction';
import vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper';
import { cross, subtract, unit, vectorAt } from '../../src-solver/mesh/vectors.ts';
import { paletteIndex, paletteOf, parseColour, shareOn } from '../../src-solver/post/scene/colour-scale.ts';
import { forEachTriangle, type Layer, type Polygons } from '../../src-solver/post/scene/layer.ts';

const DEFAULT_COLOUR = '#9aa4b5';

/** vtk.js wants each cell as its number of points followed by those points. */
function packPolygons({ start, corners }: Polygons): Uint32Array {
  const count = start.length - 1;
  const packed = new Uint32Array(count + start[count] - start[0]);
  for (let polygon = 0, end = 0; polygon < count; polygon++) {
    packed[end++] = start[polygon + 1] - start[polygon];
    for (let at = start[polygon]; at < start[polygon + 1]; at++) packed[end++] = corners[at];
  }
  return packed;
}

const packLines = (lines: ArrayLike<number>): Uint32Array =>
  new Uint32Array(1.5 * lines.length).map((_, at) => (at % 3 === 0 ? 2 : lines[at - Math.ceil(at / 3)]));

function cellColoursOf({ cellColours, cellValues, scale }: Layer): Uint8Array | undefined {
  if (!cellValues || !scale) return cellColours;
  const [palette, share] = [paletteOf(scale.map), shareOn(scale)];
  const colours = new Uint8Array(3 * cellValues.length);
  for (let cell = 0; cell < cellValues.length; cell++)
    colours.set(palette[paletteIndex(share(cellValues[cell]))], 3 * cell);
  return colours;
}

function applyColours(layer: Layer, data: vtkPolyData, mapper: vtkMapper): void {
  const { values, scale } = layer;
  const cellColours = cellColoursOf(layer);
  if (cellColours) {
    data.getCellData().setScalars(vtkDataArray.newInstance({ values: cellColours, numberOfComponents: 3 }));
    mapper.setScalarModeToUseCellData();
    mapper.setColorModeToDirectScalars();
  } else if (values && scale) {
    // Shares, not values: single precision would lose a millikelvin on top of 300 K.
    const share = shareOn(scale);
    const shares = new Float32Array(values.length).map((_, point) => share(values[point]));
    data.getPointData().setScalars(vtkDataArray.newInstance({ values: shares }));
    const colours = vtkColorTransferFunction.newInstance();
    const table = paletteOf(scale.map).flatMap((rgb) => rgb.map((byte) => byte / 255));
    colours.buildFunctionFromTable(0, 1, table.length / 3, table);
    mapper.setLookupTable(colours);
    mapper.setUseLookupTableScalarRange(true);
    mapper.setInterpolateScalarsBeforeMapping(true);
  }
}

/** Each point's normal is the mean of those of its triangles, weighted by their areas. */
function normalsOf(points: Float32Array, polygons: Polygons): vtkDataArray {
  const normals = new Float32Array(points.length);
  forEachTriangle(polygons, (a, b, c) => {
    const origin = vectorAt(points, a);
    const normal = cross(subtract(vectorAt(points, b), origin), subtract(vectorAt(points, c), origin));
    for (const corner of [a, b, c]) for (let k = 0; k < 3; k++) normals[3 * corner + k] += normal[k];
  });
  for (let point = 0; point < normals.length / 3; point++) normals.set(unit(vectorAt(normals, point)), 3 * point);
  return vtkDataArray.newInstance({ values: normals, numberOfComponents: 3 });
}

export function createActor(layer: Layer, isLit: boolean): vtkActor {
  const data = vtkPolyData.newInstance();
  data.getPoints().setData(layer.points, 3);
  if (layer.polygons) data.getPolys().setData(packPolygons(layer.polygons));
  if (layer.lines) data.getLines().setData(packLines(layer.lines));
  if (layer.polygons && layer.smooth) data.getPointData().setNormals(normalsOf(layer.points, layer.polygons));
  const mapper = vtkMapper.newInstance();
  mapper.setInputData(data);
  applyColours(layer, data, mapper);

  const actor = vtkActor.newInstance();
  actor.setMapper(mapper);
  const property = actor.getProperty();
  const [red, green, blue] = parseColour(layer.colour ?? DEFAULT_COLOUR);
  property.setColor(red / 255, green / 255, blue / 255);
  property.setOpacity(layer.opacity ?? 1);
  property.setLineWidth((layer.lineWidth ?? 1) * devicePixelRatio);
  // Much ambient light keeps a slope's colour near the legend's.
  const diffuse = isLit && layer.polygons ? 0.4 : 0;
  property.setDiffuse(diffuse);
  property.setAmbient(diffuse ? 0.66 : 1);
  return actor;
}

export function deleteActor(actor: vtkActor): void {
  actor.getMapper()?.delete();
  actor.delete();
}
