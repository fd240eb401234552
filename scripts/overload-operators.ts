/**
 * Build step for `*.kernel.ts`: rewrites arithmetic into calls of `src-solver/kernel/operators.ts`.
 * On numbers the calls compute as before. On traced values they record a graph (see docs/kernels.md).
 */
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { Plugin as EsbuildPlugin } from 'esbuild';
import MagicString from 'magic-string';
import ts from 'typescript';
import type { Plugin as VitePlugin } from 'vite';

const KERNEL_FILE = /\.kernel\.ts$/;
const OPERATORS = fileURLToPath(new URL('../src-solver/kernel/operators.ts', import.meta.url));
const Kind = ts.SyntaxKind;

const BINARY = new Map([
  [Kind.PlusToken, 'add'],
  [Kind.MinusToken, 'sub'],
  [Kind.AsteriskToken, 'mul'],
  [Kind.SlashToken, 'div'],
  [Kind.AsteriskAsteriskToken, 'pow'],
  [Kind.LessThanToken, 'less'],
  [Kind.LessThanEqualsToken, 'lessOrEqual'],
  [Kind.GreaterThanToken, 'greater'],
  [Kind.GreaterThanEqualsToken, 'greaterOrEqual'],
]);
const COMPOUND = new Map([
  [Kind.PlusEqualsToken, 'add'],
  [Kind.MinusEqualsToken, 'sub'],
  [Kind.AsteriskEqualsToken, 'mul'],
  [Kind.SlashEqualsToken, 'div'],
]);
const LAZY = new Map([
  [Kind.AmpersandAmpersandToken, 'and'],
  [Kind.BarBarToken, 'or'],
]);

function overloadOperators(code: string, path: string): MagicString {
  const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true);
  const text = new MagicString(code);
  const wrap = (node: ts.Node, before: string, after = ')'): void => {
    text.prependRight(node.getStart(), before).appendLeft(node.end, after);
  };
  const replace = (token: ts.Node, by: string): void => {
    text.update(token.getStart(), token.end, by);
  };

  // Children first, so that an outer call wraps the inner ones.
  const visit = (node: ts.Node): void => {
    ts.forEachChild(node, visit);
    if (ts.isBinaryExpression(node)) {
      const { kind } = node.operatorToken;
      if (COMPOUND.has(kind)) {
        replace(node.operatorToken, `= $op.${COMPOUND.get(kind)}(${node.left.getText()},`);
        wrap(node, '');
      } else if (BINARY.has(kind) || LAZY.has(kind)) {
        if (LAZY.has(kind)) wrap(node.right, '() => (');
        replace(node.operatorToken, ',');
        wrap(node, `$op.${BINARY.get(kind) ?? LAZY.get(kind)}(`);
      }
    } else if (ts.isPrefixUnaryExpression(node)) {
      const name = node.operator === Kind.MinusToken ? 'neg' : node.operator === Kind.ExclamationToken ? 'not' : '';
      if (!name || ts.isNumericLiteral(node.operand)) return;
      text.update(node.getStart(), node.getStart() + 1, `$op.${name}(`).appendLeft(node.end, ')');
    } else if (ts.isConditionalExpression(node)) {
      wrap(node.whenTrue, '() => (');
      wrap(node.whenFalse, '() => (');
      replace(node.questionToken, ',');
      replace(node.colonToken, ',');
      wrap(node, '$op.choose(');
    } else if (ts.isIfStatement(node) || ts.isWhileStatement(node)) {
      wrap(node.expression, '$op.known(');
    } else if (ts.isForStatement(node) && node.condition) {
      wrap(node.condition, '$op.known(');
    } else if (ts.isPropertyAccessExpression(node) && node.expression.getText() === 'Math') {
      replace(node.expression, '$op.math');
    }
  };
  visit(file);
  return text.prepend(`import * as $op from ${JSON.stringify(OPERATORS)};`);
}

export function kernelPluginForEsbuild(): EsbuildPlugin {
  return {
    name: 'overload-operators',
    setup(build) {
      build.onLoad({ filter: KERNEL_FILE }, async ({ path }) => ({
        contents: overloadOperators(await readFile(path, 'utf8'), path).toString(),
        loader: 'ts',
      }));
    },
  };
}

export function kernelPluginForVite(): VitePlugin {
  return {
    name: 'overload-operators',
    enforce: 'pre',
    transform(code, path) {
      if (!KERNEL_FILE.test(path)) return null;
      const text = overloadOperators(code, path);
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
    },
  };
}
