/** The typed arrays that files and messages carry, by name. */
export const ARRAY_TYPES = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
};

export type ArrayType = keyof typeof ARRAY_TYPES;
