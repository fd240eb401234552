import { inEvaluationOrder, type Term, type Traced } from './graph.ts';
import { entry } from './operators.ts';
import { freshInput, type Real } from './real.ts';

function compute(node: Traced, a: number, b: number, c: number): number {
  const { operation } = node;
  switch (operation) {
    case 'mul':
      return a * b;
    case 'add':
      return a + b;
    case 'sub':
      return a - b;
    case 'div':
      return a / b;
    case 'neg':
      return -a;
    case 'select':
      return a ? b : c;
    case 'lookup':
      return entry(node.table!, a);
    case 'less':
      return +(a < b);
    case 'lessOrEqual':
      return +(a <= b);
    case 'and':
      return a && b;
    case 'or':
      return a || b;
    case 'not':
      return +!a;
    case 'min':
    case 'max':
      return Math[operation](a, b);
    case 'input':
    case 'frozen':
      return a;
    default:
      return Math[operation](a);
  }
}

/**
 * Traces `f` once and gives a function of plain numbers. It is for code that takes derivatives, which would otherwise
 * be traced anew at every call, and needs no WebAssembly, so it also runs in the window.
 */
export function interpret(inputCount: number, f: (inputs: Real[]) => Real[]): (inputs: readonly number[]) => number[] {
  const inputs = Array.from({ length: inputCount }, freshInput);
  const outputs = f(inputs);
  const nodes = inEvaluationOrder(outputs).filter((node) => node.operation !== 'input');
  const initial = new Array<number>(inputCount + nodes.length).fill(0);
  const slots = new Map([...inputs, ...nodes].map((term: Term, slot) => [term, slot]));
  const slotOf = (term: Term): number => (typeof term === 'number' ? initial.push(term) - 1 : slots.get(term)!);
  const operands = Int32Array.from(nodes.flatMap((node) => [node.a, node.b, node.c].map(slotOf)));
  const results = outputs.map(slotOf);
  const values = Float64Array.from(initial);

  return (point) => {
    values.set(point);
    for (let i = 0, k = 0; i < nodes.length; i++, k += 3) {
      values[inputCount + i] = compute(nodes[i], values[operands[k]], values[operands[k + 1]], values[operands[k + 2]]);
    }
    return results.map((slot) => values[slot]);
  };
}
