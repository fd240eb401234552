import {
  HEXAHEDRON,
  LINE,
  POINT,
  PRISM,
  PYRAMID,
  QUADRILATERAL,
  TETRAHEDRON,
  TRIANGLE,
} from '../../topology/shapes.ts';
import { elementTypes } from '../element-types.ts';

/** Complete and incomplete elements up to the sixth order. */
// prettier-ignore
export const GMSH_TYPES = elementTypes(
  [POINT, { 15: 1 }],
  [LINE, { 1: 2, 8: 3, 26: 4, 27: 5, 28: 6, 62: 7 }],
  [TRIANGLE, { 2: 3, 9: 6, 20: 9, 21: 10, 22: 12, 23: 15, 24: 15, 25: 21, 42: 28, 52: 18 }],
  [QUADRILATERAL, { 3: 4, 10: 9, 16: 8, 36: 16, 37: 25, 38: 36, 39: 12, 40: 16, 41: 20, 47: 49, 57: 24 }],
  [TETRAHEDRON, { 4: 4, 11: 10, 29: 20, 30: 35, 31: 56, 32: 22, 33: 28, 71: 84, 79: 34, 137: 16 }],
  [PYRAMID, { 7: 5, 14: 14, 19: 13, 118: 30, 119: 55, 120: 91, 121: 140, 125: 21, 126: 29, 127: 37, 128: 45 }],
  [PRISM, { 6: 6, 13: 18, 18: 15, 90: 40, 91: 75, 106: 126, 107: 196, 111: 24, 112: 33, 113: 42, 114: 51 }],
  [HEXAHEDRON, { 5: 8, 12: 27, 17: 20, 92: 64, 93: 125, 94: 216, 95: 343, 99: 32, 100: 44, 101: 56, 102: 68 }],
);
