/** Element types of the CGNS standard (SIDS, section 3.3). */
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

export const MIXED = 20;
export const NGON = 22;
export const NFACE = 23;

export const CGNS_TYPES = elementTypes(
  [POINT, { 2: 1 }],
  [LINE, { 3: 2, 4: 3, 24: 4, 40: 5 }],
  [TRIANGLE, { 5: 3, 6: 6, 25: 9, 26: 10, 41: 12, 42: 15 }],
  [QUADRILATERAL, { 7: 4, 8: 8, 9: 9, 27: 12, 28: 16, 43: 16, 44: 25 }],
  [TETRAHEDRON, { 10: 4, 11: 10, 29: 16, 30: 20, 45: 22, 46: 34, 47: 35 }],
  [PYRAMID, { 12: 5, 13: 14, 21: 13, 31: 21, 32: 29, 33: 30, 48: 29, 49: 50, 50: 55 }],
  [PRISM, { 14: 6, 15: 15, 16: 18, 34: 24, 35: 38, 36: 40, 51: 33, 52: 66, 53: 75 }],
  [HEXAHEDRON, { 17: 8, 18: 20, 19: 27, 37: 32, 38: 56, 39: 64, 54: 44, 55: 98, 56: 125 }],
);
