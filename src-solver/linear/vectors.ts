/** Routines on plain vectors, over the bytes `start` to `end`. Scalars come and go through memory. */
import { i32, offsetBy, repeatWhile, v128, type Code } from '../kernel/wasm/code.ts';
import type { Local } from '../kernel/wasm/module.ts';
import type { BlockCode } from './block-code.ts';
import type { RoutineSource } from './routines.ts';

interface Access {
  load(array: Local): Code;
  store(array: Local, value: Code): Code;
}

/** Runs the body on whole SIMD vectors, then on the remaining numbers one at a time, the other lanes being zero. */
function overRange({ lanes }: BlockCode, at: Local, end: Local, body: (access: Access) => Code): Code {
  const address = (array: Local): Code => i32.add(array.get, at.get);
  const inSteps = (bytes: number, access: Access): Code =>
    repeatWhile(i32.lessOrEqual(offsetBy(at.get, bytes), end.get), body(access), at.set(offsetBy(at.get, bytes)));
  return [
    inSteps(16, {
      load: (array) => v128.load(address(array)),
      store: (array, value) => v128.store(address(array), 0, value),
    }),
    inSteps(lanes.bytes, {
      load: (array) => lanes.loadLane(address(array), 0, v128.zero, 0),
      store: (array, value) => lanes.storeLane(address(array), 0, value, 0),
    }),
  ];
}

export const VECTORS = {
  /** result ← x · y, as one SIMD vector of partial sums. */
  dot(f, blocks, start, end, x, y, result) {
    const { add, mul } = blocks.lanes;
    const sum = f.vector();
    return [
      overRange(blocks, start, end, ({ load }) => sum.set(add(sum.get, mul(load(x), load(y))))),
      v128.store(result.get, 0, sum.get),
    ];
  },

  /** y ← y + a x */
  addScaled(f, blocks, start, end, y, a, x) {
    const { add, mul, loadSplat } = blocks.lanes;
    const factor = f.vector();
    return [
      factor.set(loadSplat(a.get)),
      overRange(blocks, start, end, ({ load, store }) => store(y, add(load(y), mul(factor.get, load(x))))),
    ];
  },

  /** y ← a x */
  setScaled(f, blocks, start, end, y, a, x) {
    const { mul, loadSplat } = blocks.lanes;
    const factor = f.vector();
    return [
      factor.set(loadSplat(a.get)),
      overRange(blocks, start, end, ({ load, store }) => store(y, mul(factor.get, load(x)))),
    ];
  },
} satisfies Record<string, RoutineSource>;
