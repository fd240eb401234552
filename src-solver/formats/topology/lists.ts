/** Lists of unequal length: list i is `items[start[i] .. start[i + 1])`. */
export interface Ragged {
  readonly start: Int32Array;
  readonly items: Int32Array;
  /** For each list, the byte of the file that it was read from. */
  readonly origin?: Int32Array;
}

export function listCount(lists: Ragged): number {
  return lists.start.length - 1;
}

/** A typed array that grows by doubling, so that its size follows the data and not what a header claims. */
export class IntList {
  data = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.data.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.length++] = value;
  }

  view(): Int32Array {
    return this.data.subarray(0, this.length);
  }
}

export class RaggedBuilder {
  readonly start = new IntList();
  readonly items = new IntList();
  private readonly origin = new IntList();

  constructor() {
    this.start.push(0);
  }

  get count(): number {
    return this.start.length - 1;
  }

  /** Closes the list made of the items pushed since the last call. */
  end(origin?: number): void {
    this.start.push(this.items.length);
    if (origin !== undefined) this.origin.push(origin);
  }

  add(items: ArrayLike<number>, length = items.length, origin?: number): void {
    for (let i = 0; i < length; i++) this.items.push(items[i]);
    this.end(origin);
  }

  view(): Ragged {
    const origin = this.origin.length === this.count ? this.origin.view() : undefined;
    return { start: this.start.view(), items: this.items.view(), origin };
  }
}

export function raggedFrom(lists: Iterable<ArrayLike<number>>): Ragged {
  const builder = new RaggedBuilder();
  for (const list of lists) builder.add(list);
  return builder.view();
}

export function listAt({ start, items }: Ragged, index: number): Int32Array {
  return items.subarray(start[index], start[index + 1]);
}

/** Copies some of the lists, each cut to its entry in `lengths` if that is given. */
export function selectLists(lists: Ragged, indices: Iterable<number>, lengths?: Int32Array): Ragged {
  const builder = new RaggedBuilder();
  for (const index of indices) builder.add(listAt(lists, index), lengths?.[index], lists.origin?.[index]);
  return builder.view();
}

/** `first`, `first + 1`, … */
export function sequence(length: number, first = 0): Int32Array {
  return new Int32Array(length).map((_, index) => first + index);
}

/** The value under a key, which is made on first use. */
export function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}
