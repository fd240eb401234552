/** The expression graph that tracing a kernel records. Equal subexpressions share one node. */

/** Functions that have no WebAssembly instruction and are called from the host's `Math`. */
export const HOST_FUNCTIONS = ['exp', 'expm1', 'log', 'log1p', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const;
export type HostFunction = (typeof HOST_FUNCTIONS)[number];

export type Operation =
  | HostFunction
  | 'input'
  | 'lookup'
  | 'frozen'
  | 'add'
  | 'sub'
  | 'mul'
  | 'div'
  | 'neg'
  | 'sqrt'
  | 'abs'
  | 'floor'
  | 'min'
  | 'max'
  | 'less'
  | 'lessOrEqual'
  | 'and'
  | 'or'
  | 'not'
  | 'select';

/** A constant, or a value known only when the kernel runs. */
export type Term = number | Traced;

let created = 0;

export class Traced {
  /** Rises with creation, so a node never depends on one with a higher id. */
  readonly id = created++;
  readonly operation: Operation;
  readonly a: Term;
  readonly b: Term;
  readonly c: Term;
  readonly table: Float64Array | undefined;
  /** The nodes whose newest operand this is, as a linked list: where `record` looks for an equal node. */
  firstUser: Traced | undefined = undefined;
  nextUser: Traced | undefined = undefined;

  constructor(operation: Operation, a: Term = 0, b: Term = 0, c: Term = 0, table?: Float64Array) {
    this.operation = operation;
    this.a = a;
    this.b = b;
    this.c = c;
    this.table = table;
  }

  valueOf(): never {
    throw new Error('A traced value was used as a number. Arithmetic on it belongs in a *.kernel.ts file.');
  }
}

export const idOf = (term: Term): number => (typeof term === 'number' ? -1 : term.id);

/** The node for an operation of which at least one operand is traced. */
export function record(operation: Operation, a: Term, b: Term = 0, c: Term = 0, table?: Float64Array): Traced {
  let newest = idOf(a) > idOf(b) ? a : b;
  if (idOf(c) > idOf(newest)) newest = c;
  if (!(newest instanceof Traced)) throw new Error(`An operand of '${operation}' is not a number.`);
  for (let user = newest.firstUser; user; user = user.nextUser) {
    if (user.operation === operation && user.a === a && user.b === b && user.c === c && user.table === table) {
      return user;
    }
  }
  const node = new Traced(operation, a, b, c, table);
  node.nextUser = newest.firstUser;
  newest.firstUser = node;
  return node;
}

/** Every node that the terms depend on, each after its operands. */
export function inEvaluationOrder(terms: readonly Term[]): Traced[] {
  const seen = new Set<Traced>();
  const order: Traced[] = [];
  const visit = (term: Term): void => {
    if (typeof term === 'number' || seen.has(term)) return;
    seen.add(term);
    visit(term.a);
    visit(term.b);
    visit(term.c);
    order.push(term);
  };
  terms.forEach(visit);
  return order;
}
