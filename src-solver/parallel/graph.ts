/** Weighted graphs of cells, for agglomeration, ordering and partitioning. */

export interface Graph {
  readonly size: number;
  /** The neighbours of vertex v are `neighbours[start[v] .. start[v + 1])`. */
  readonly start: Int32Array;
  readonly neighbours: Int32Array;
  readonly weights: Float32Array;
}

export interface Groups {
  readonly start: Int32Array;
  readonly members: Int32Array;
}

/** A map of items onto fewer, numbered from 0. */
export interface Aggregation {
  readonly parents: Int32Array;
  readonly count: number;
}

/** A stable counting sort: the indices of `keys`, grouped by key. Keys of `count` and over are left out. */
export function groupBy(keys: Int32Array, count: number): Groups {
  const start = new Int32Array(count + 2);
  for (let i = 0; i < keys.length; i++) if (keys[i] < count) start[keys[i] + 2]++;
  for (let key = 2; key < count + 2; key++) start[key] += start[key - 1];
  const members = new Int32Array(start[count + 1]);
  for (let i = 0; i < keys.length; i++) if (keys[i] < count) members[start[keys[i] + 1]++] = i;
  return { start: start.subarray(0, count + 1), members };
}

/** `values[at[i]]` for each i. */
export function pickFrom(values: Int32Array, at: Int32Array): Int32Array {
  const picked = new Int32Array(at.length);
  for (let i = 0; i < at.length; i++) picked[i] = values[at[i]];
  return picked;
}

export function invertPermutation(order: Int32Array): Int32Array {
  const position = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) position[order[i]] = i;
  return position;
}

export function sequence(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let i = 0; i < length; i++) numbers[i] = i;
  return numbers;
}

/** The graph of the aggregates, whose weights are the sums of those between them. */
export function contract(graph: Graph, { parents, count }: Aggregation): Graph {
  const children = groupBy(parents, count);
  const start = new Int32Array(count + 1);
  const neighbours = new Int32Array(graph.neighbours.length);
  const weights = new Float32Array(graph.neighbours.length);
  const slotOf = new Int32Array(count).fill(-1);
  let size = 0;
  for (let parent = 0; parent < count; parent++) {
    const first = size;
    for (let c = children.start[parent]; c < children.start[parent + 1]; c++) {
      const child = children.members[c];
      for (let k = graph.start[child]; k < graph.start[child + 1]; k++) {
        const other = parents[graph.neighbours[k]];
        if (other === parent) continue;
        if (slotOf[other] < first) neighbours[(slotOf[other] = size++)] = other;
        weights[slotOf[other]] += graph.weights[k];
      }
    }
    start[parent + 1] = size;
  }
  return { size: count, start, neighbours: neighbours.subarray(0, size), weights: weights.subarray(0, size) };
}

/** `vertices` breadth first from `root`, as Cuthill and McKee order them. Parts out of reach follow in turn. */
export function breadthFirst(graph: Graph, vertices: Int32Array, root: number): Int32Array {
  const waiting = new Uint8Array(graph.size);
  for (let i = 0; i < vertices.length; i++) waiting[vertices[i]] = 1;
  const order = new Int32Array(vertices.length);
  for (let head = 0, size = 0, unreached = 0; head < order.length; head++) {
    if (head === size) {
      while (!waiting[root]) root = vertices[unreached++];
      waiting[(order[size++] = root)] = 0;
    }
    for (let k = graph.start[order[head]]; k < graph.start[order[head] + 1]; k++) {
      if (waiting[graph.neighbours[k]]) waiting[(order[size++] = graph.neighbours[k])] = 0;
    }
  }
  return order;
}

/** Breadth first from a far end of the graph, which gives narrow fronts. */
export const fromFarEnd = (graph: Graph, vertices: Int32Array): Int32Array =>
  breadthFirst(graph, vertices, breadthFirst(graph, vertices, vertices[0])[vertices.length - 1]);
