import { element, LANES, v128, type Code, type Lanes, type Precision } from '../kernel/wasm/code.ts';
import type { FunctionBuilder, Local } from '../kernel/wasm/module.ts';

/** A block vector held in registers. Lanes past its size hold leftovers, which are never stored. */
export type Registers = readonly Local[];

/** Writes SIMD code for n × n blocks, stored column by column without padding, and for vectors of n. */
export class BlockCode {
  readonly lanes: Lanes;
  readonly size: number;
  readonly vectorBytes: number;
  readonly blockBytes: number;
  readonly registerCount: number;
  private readonly builder: FunctionBuilder;

  constructor(builder: FunctionBuilder, size: number, precision: Precision) {
    this.builder = builder;
    this.lanes = LANES[precision];
    this.size = size;
    this.vectorBytes = size * this.lanes.bytes;
    this.blockBytes = size * this.vectorBytes;
    this.registerCount = Math.ceil(size / this.lanes.count);
  }

  registers(): Registers {
    return Array.from({ length: this.registerCount }, () => this.builder.vector());
  }

  vectorAt(array: Local, index: Code): Code {
    return element(array.get, index, this.vectorBytes);
  }

  blockAt(array: Local, index: Code): Code {
    return element(array.get, index, this.blockBytes);
  }

  /** Evaluates an address once for a body that uses it often. */
  at(address: Code, body: (address: Code) => Code): Code {
    const local = this.builder.integer();
    return [local.set(address), body(local.get)];
  }

  load(into: Registers, address: Code): Code {
    return this.at(address, (from) => into.map((part, r) => part.set(v128.load(from, 16 * r))));
  }

  clear(registers: Registers): Code {
    return registers.map((part) => part.set(v128.zero));
  }

  /** into ← vector at address ± into */
  combine(into: Registers, address: Code, operation: 'add' | 'sub'): Code {
    return this.at(address, (from) =>
      into.map((part, r) => part.set(this.lanes[operation](v128.load(from, 16 * r), part.get))),
    );
  }

  store(address: Code, from: Registers): Code {
    const { count, bytes } = this.lanes;
    return this.at(address, (to) =>
      from.map(({ get: part }, r) => {
        const filled = Math.min(count, this.size - r * count);
        if (filled === count) return v128.store(to, 16 * r, part);
        const last = filled % 2 ? this.lanes.storeLane(to, 16 * r + (filled - 1) * bytes, part, filled - 1) : [];
        return [filled >= 2 ? v128.storeLow64(to, 16 * r, part) : [], last];
      }),
    );
  }

  /** into ← B x, or into ∓ B x. x is in registers, or at an address. */
  multiply(into: Registers, operation: 'set' | 'add' | 'sub', block: Code, x: Registers | { address: Code }): Code {
    const { lanes } = this;
    const factors = Array.from({ length: this.size }, () => this.builder.vector());
    const spread =
      'address' in x
        ? this.at(x.address, (from) => factors.map((factor, c) => factor.set(lanes.loadSplat(from, c * lanes.bytes))))
        : factors.map((factor, c) => factor.set(lanes.broadcast(x[Math.floor(c / lanes.count)].get, c % lanes.count)));
    // Summed as a tree, which shortens the chain of dependent additions that limits a triangular solve.
    const sum = (terms: readonly Code[]): Code =>
      terms.length === 1
        ? terms[0]
        : lanes.add(sum(terms.slice(0, terms.length >> 1)), sum(terms.slice(terms.length >> 1)));
    const products = this.at(block, (columns) =>
      into.map((part, r) => {
        const product = sum(
          factors.map(({ get }, c) => lanes.mul(v128.load(columns, c * this.vectorBytes + 16 * r), get)),
        );
        return part.set(operation === 'set' ? product : lanes[operation](part.get, product));
      }),
    );
    return [spread, products];
  }
}
