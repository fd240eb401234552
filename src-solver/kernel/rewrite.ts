/** Graph-to-graph transformations: substitution, differentiation and differencing. */
import { idOf, type Term, type Traced } from './graph.ts';
import * as op from './operators.ts';

const { add, div, mul, neg, select, sub, math } = op;

/** Memoises a rule over the graph. Nodes older than every given one cannot depend on them, and get `unaffected`. */
function propagate(
  given: ReadonlyMap<Term, Term>,
  unaffected: (term: Term) => Term,
  rule: (node: Traced, of: (term: Term) => Term) => Term,
): (term: Term) => Term {
  const results = new Map(given);
  let oldest = Infinity;
  for (const key of given.keys()) oldest = Math.min(oldest, idOf(key));
  const of = (term: Term): Term => {
    if (typeof term === 'number' || term.id < oldest) return unaffected(term);
    let result = results.get(term);
    if (result === undefined) {
      result = term.operation === 'input' ? unaffected(term) : rule(term, of);
      results.set(term, result);
    }
    return result;
  };
  return of;
}

// While a graph is rebuilt, a condition that has become constant travels as 1 or 0.
const asCondition = (term: Term): op.Condition => (typeof term === 'number' ? term !== 0 : term);
const asTerm = (condition: unknown): Term => (typeof condition === 'boolean' ? +condition : (condition as Traced));

function rebuild(node: Traced, a: Term, b: Term, c: Term): Term {
  const { operation } = node;
  switch (operation) {
    case 'input':
      return node;
    case 'lookup':
      return op.lookup(node.table!, a);
    case 'add':
    case 'sub':
    case 'mul':
    case 'div':
      return op[operation](a, b);
    case 'neg':
    case 'frozen':
      return op[operation](a);
    case 'min':
    case 'max':
      return math[operation](a, b);
    case 'less':
    case 'lessOrEqual':
      return asTerm(op[operation](a, b));
    case 'and':
    case 'or':
      return asTerm(op[operation](asCondition(a), () => asCondition(b)));
    case 'not':
      return asTerm(op.not(asCondition(a)));
    case 'select':
      return select(asCondition(a), b, c);
    default:
      return math[operation](a);
  }
}

/** Rewrites terms with some of their nodes replaced. */
export function substituter(replacements: ReadonlyMap<Term, Term>): (term: Term) => Term {
  return propagate(
    replacements,
    (term) => term,
    (node, of) => rebuild(node, of(node.a), of(node.b), of(node.c)),
  );
}

function chainRule(node: Traced, d: (term: Term) => Term): Term {
  const { a, b, c } = node;
  switch (node.operation) {
    case 'add':
      return add(d(a), d(b));
    case 'sub':
      return sub(d(a), d(b));
    case 'mul':
      return a === b ? mul(add(a, a), d(a)) : add(mul(d(a), b), mul(a, d(b)));
    case 'div': // always a reciprocal
      return neg(mul(mul(node, node), d(b)));
    case 'neg':
      return neg(d(a));
    case 'sqrt':
      return d(a) === 0 ? 0 : mul(div(0.5, node), d(a));
    case 'abs':
      return d(a) === 0 ? 0 : select(op.less(a, 0), neg(d(a)), d(a));
    case 'min':
      return select(op.less(b, a), d(b), d(a));
    case 'max':
      return select(op.less(a, b), d(b), d(a));
    case 'select':
      return select(asCondition(a), d(b), d(c));
    case 'exp':
      return mul(node, d(a));
    case 'expm1':
      return mul(add(node, 1), d(a));
    case 'log':
      return div(d(a), a);
    case 'log1p':
      return div(d(a), add(a, 1));
    case 'sin':
      return mul(math.cos(a), d(a));
    case 'cos':
      return neg(mul(math.sin(a), d(a)));
    case 'tan':
      return mul(add(1, mul(node, node)), d(a));
    case 'asin':
      return div(d(a), math.sqrt(sub(1, mul(a, a))));
    case 'acos':
      return neg(div(d(a), math.sqrt(sub(1, mul(a, a)))));
    case 'atan':
      return div(d(a), add(1, mul(a, a)));
    default:
      return 0;
  }
}

/** Forward-mode differentiation: gives the derivative of any term along the direction `seeds`. */
export function differentiator(seeds: ReadonlyMap<Term, Term>): (term: Term) => Term {
  return propagate(seeds, () => 0, chainRule);
}

/**
 * Algorithmic differencing (Rall and Reps): gives f(x₀ + δ) − f(x₀) without subtracting the two, so that a δ far below
 * the round-off of x₀ still counts. `before` and `after` rewrite a term at x₀ and at x₀ + δ.
 */
export function differencer(
  changes: ReadonlyMap<Term, Term>,
  before: (term: Term) => Term,
  after: (term: Term) => Term,
): (term: Term) => Term {
  const rule = (node: Traced, change: (term: Term) => Term): Term => {
    const { a, b, c } = node;
    switch (node.operation) {
      case 'add':
        return add(change(a), change(b));
      case 'sub':
        return sub(change(a), change(b));
      case 'neg':
        return neg(change(a));
      case 'mul':
        return add(mul(before(a), change(b)), mul(change(a), after(b)));
      case 'div':
        return neg(mul(mul(before(node), after(node)), change(b)));
      case 'sqrt':
        return before(a) === 0 ? after(node) : div(change(a), add(before(node), after(node)));
      case 'exp': {
        // Far from x₀ nothing cancels, and the product could be zero times infinity.
        const near = op.less(math.abs(change(a)), 1);
        return select(near, mul(before(node), math.expm1(change(a))), sub(after(node), before(node)));
      }
      case 'log':
        return math.log1p(div(change(a), before(a)));
      case 'select': {
        const [ifTrue, ifFalse] = [b, c].map((branch) =>
          before(branch) === before(node) ? change(branch) : sub(after(branch), before(node)),
        );
        return select(asCondition(after(a)), ifTrue, ifFalse);
      }
      default:
        return sub(after(node), before(node));
    }
  };
  return propagate(changes, () => 0, rule);
}
