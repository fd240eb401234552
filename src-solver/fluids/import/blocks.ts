/** Finds the tables in a sheet, long or matrix, and reads their numbers as written. */
import { InputError } from '../../support/errors.ts';
import { headingsIn, isCoolPropKey, MEASURES, readHeading, unitFor, type Heading, type Measured } from './headers.ts';
import { decimalMarkOf, isMissing, isNumeric, numberIn, type Cell, type DecimalMark } from './numbers.ts';
import type { Interview } from './questions.ts';
import { numericShare, type Row, type Sheet } from './sheets.ts';

export interface RawColumn extends Heading {
  readonly header: string;
  readonly values: Float64Array;
}

/** A list of states, each with the line it came from. */
export interface Block {
  readonly file: string;
  readonly headerLine: number;
  readonly lines: readonly number[];
  readonly columns: readonly RawColumn[];
  readonly phases?: readonly string[];
}

/** Rows of numbers, and the rows of text above them. */
interface Run {
  readonly above: Row[];
  readonly data: Row[];
}

const filled = ({ cells }: Row): string[] => cells.filter((cell) => cell !== '').map(String);

/** `2 bar` or `p = 2 bar` at the head of a matrix's column. */
const AXIS_CELL = /^(?:([pPT])\s*=\s*)?([+-]?[.,]?\d[\d.,]*(?:[eE][+-]?\d+)?)\s*([^\d\s.,].*)?$/;

const isAxisRow = ({ cells }: Row): boolean =>
  cells.length > 2 && cells.slice(1).every((cell, k) => AXIS_CELL.test(String(cell)) || (k > 1 && cell === ''));

const headsColumns = (row: Row): boolean => filled(row).filter((cell) => readHeading(cell)).length >= 2;

function runsOf({ rows }: Sheet): Run[] {
  const runs: Run[] = [];
  let above: Row[] = [];
  for (const row of rows) {
    // A spreadsheet's #N/A or #DIV/0! starts no comment.
    const isComment = /^(#(?!N\/A|\S+[!?]$)|%|(total|sum|mean|average)$)/i.test(String(row.cells[0]));
    // A state with a spoilt number is still a state, and must be refused rather than passed over.
    const isDamaged = (): boolean => runs.length > 0 && filled(row).length > 1 && isNumeric(row.cells[0]);
    if (isComment || !(numericShare(row.cells) >= 0.5 || isAxisRow(row) || isDamaged())) {
      above.push(row);
      continue;
    }
    const isNewMatrix = above.length > 0 && !isNumeric(row.cells[0]) && isAxisRow(row);
    if (runs.length === 0 || isNewMatrix || above.some(headsColumns)) runs.push({ above, data: [] });
    runs.at(-1)!.data.push(row);
    above = [];
  }
  return runs;
}

class SheetReader {
  constructor(
    private readonly sheet: Sheet,
    private readonly mark: DecimalMark,
    private readonly interview: Interview,
  ) {}

  read(run: Run): Block | undefined {
    const width = filled(run.data.at(-1)!).length;
    const isHeader = (row: Row): boolean => filled(row).length >= Math.max(2, 0.6 * width);
    const header = run.above.findLast((row) => isHeader(row) && headsColumns(row)) ?? run.above.findLast(isHeader);
    const isMatrix = !isNumeric(run.data[0].cells[0]) && isAxisRow(run.data[0]) && isNumeric(run.data.at(-1)!.cells[0]);
    const named = header ? filled(header).map((cell) => readHeading(cell)?.quantity) : [];
    const namesStates =
      named.includes('temperature') && named.some((name) => name && name !== 'temperature' && name !== 'pressure');
    return header && (namesStates || !isMatrix) ? this.long(run, header) : this.matrix(run);
  }

  private number({ cells, line }: Row, column: number, header: string, cell = cells[column]): number {
    const value = numberIn(cell, this.mark);
    if (Number.isFinite(value) || isMissing(cell)) return value;
    throw new InputError({ file: this.sheet.file, line, message: `"${cell}" under "${header}" is not a number.` });
  }

  private long({ above, data: states }: Run, header: Row): Block | undefined {
    const { file } = this.sheet;
    const names = header.cells.map(String);
    if (names.some((name) => /\((l|v), /.test(name))) {
      const message = 'This table follows the saturation line, so it holds no range of single-phase states.';
      throw new InputError({ file, line: header.line, message, hint: 'Export isotherms or an isobar instead.' });
    }
    const unitRow = above[above.indexOf(header) + 1]?.cells ?? [];
    const units = names.map((_, k) => String(unitRow[k] ?? '').replace(/^[([](.*)[)\]]$/, '$1'));
    const headings = names.map((name, k) => {
      const heading = readHeading(name);
      return heading && !heading.unit && units[k] ? (readHeading(`${name} (${units[k]})`) ?? heading) : heading;
    });
    const isCoolProp = names.some(isCoolPropKey);
    const assign = (quantity: Measured, name: string | undefined): void => {
      const k = names.indexOf(name ?? '\n');
      headings.forEach((other, at) => k >= 0 && other?.quantity === quantity && (headings[at] = undefined));
      if (k >= 0) headings[k] = { quantity, unit: /[([](.*)[)\]]$/.exec(name!)?.[1] ?? (units[k] || undefined) };
    };
    for (const quantity of Object.keys(MEASURES) as Measured[])
      assign(quantity, this.interview.answers[`column.${quantity}`]);
    const unknown = (): string[] => names.filter((name, k) => name && !headings[k]);
    const has = (quantity: Measured): boolean => headings.some((heading) => heading?.quantity === quantity);
    const lacking = (['temperature', 'density'] as const).filter(
      (name) => !has(name) && !(name === 'density' && has('volume')),
    );
    for (const quantity of unknown().length > 0 ? lacking : []) {
      const message = `No header names the ${quantity}.`;
      this.interview.ask({
        key: `column.${quantity}`,
        label: `Column of ${quantity}`,
        message,
        choices: unknown(),
        file,
        line: header.line,
      });
    }
    if (this.interview.questions.some(({ key }) => key.startsWith('column.'))) return undefined;
    const unused = unknown().filter((name) => !/^(phase|entropy|cv)\b/i.test(name));
    if (unused.length > 0) this.interview.note(`Columns not used: ${unused.join(', ')}.`);

    this.checkWidths(states, names.length);
    const columns = headings.flatMap((heading, k): RawColumn[] => {
      if (!heading || headings.findIndex((other) => other?.quantity === heading.quantity) < k) return [];
      const unit = heading.unit ?? (isCoolProp ? MEASURES[heading.quantity].units[0] : undefined);
      return [
        {
          ...heading,
          unit,
          header: names[k],
          values: Float64Array.from(states, (row) => this.number(row, k, names[k])),
        },
      ];
    });
    const phase = names.findIndex((name) => /^phase$/i.test(name));
    const phases = phase < 0 ? undefined : states.map(({ cells }) => String(cells[phase]));
    return { file, headerLine: header.line, lines: states.map(({ line }) => line), columns, phases };
  }

  /** A surplus value means that the columns have slipped, as when decimal commas stand among commas. */
  private checkWidths(rows: readonly Row[], width: number): void {
    const wide = rows.find(({ cells }) => cells.slice(width).some(isNumeric));
    if (!wide) return;
    const message = `This row has more values than the ${width} columns of its header.`;
    const hint = 'If commas mark both columns and decimals, save it with semicolons or tabs.';
    throw new InputError({ file: this.sheet.file, line: wide.line, message, hint });
  }

  private matrix({ above, data: [head, ...body] }: Run): Block | undefined {
    const { file, title } = this.sheet;
    const lacksCorner =
      body.length > 0 && isNumeric(head.cells[0]) && filled(head).length === filled(body[0]).length - 1;
    const [corner, ...tops] = lacksCorner
      ? ['', ...filled(head)]
      : head.cells.slice(0, head.cells.findLastIndex((cell) => cell !== '') + 1);
    if (body.length === 0 || (isNumeric(corner) && numberIn(corner, this.mark) !== 0)) {
      const hint = 'Add a row that names each column with its unit, such as "T (K), p (bar), density (kg/m3)".';
      throw new InputError({ file, line: head.line, message: 'These numbers have no header.', hint });
    }
    const parts = tops.map((cell): (Cell | undefined)[] =>
      isNumeric(cell) ? [undefined, cell] : (AXIS_CELL.exec(String(cell))?.slice(1) ?? [undefined, cell]),
    );
    const [symbol, , topUnit] = parts[0] as (string | undefined)[];
    const axes = ['temperature', 'pressure'] as const;
    const inCorner = headingsIn(String(corner));
    const mentions = [...inCorner, ...above.flatMap(filled).reverse().flatMap(headingsIn), ...headingsIn(title)];
    const isAxis = ({ quantity }: Heading): boolean => quantity === 'temperature' || quantity === 'pressure';
    const place = { file, line: head.line };

    const top = axes.find(
      (axis) => (symbol && readHeading(symbol)?.quantity === axis) || (topUnit && unitFor(axis, topUnit)),
    );
    const statedRows = top ? axes.find((axis) => axis !== top) : inCorner.find(isAxis)?.quantity;
    const rows = (statedRows ??
      this.interview.ask({
        key: 'rows',
        label: 'Down the side',
        message: 'The matrix does not say which of pressure and temperature runs down its side.',
        choices: axes,
        ...place,
      })) as Measured | undefined;
    const property =
      (this.interview.answers.property ? undefined : mentions.find((one) => !isAxis(one))?.quantity) ??
      (this.interview.ask({
        key: 'property',
        label: 'The matrix holds',
        message: 'The matrix does not say which property it holds.',
        choices: ['density', 'enthalpy', 'viscosity', 'conductivity', 'cp', 'soundSpeed', 'volume'],
        ...place,
      }) as Measured | undefined);

    this.checkWidths(body, tops.length + 1);
    const across = parts.map((part, k) => this.number(head, k + 1, 'the top row', part[1]));
    const column = (quantity: Measured, value: (row: Row, k: number) => number, unit?: string): RawColumn => ({
      quantity,
      header: MEASURES[quantity].title,
      unit: unit ?? mentions.find((one) => one.quantity === quantity && one.unit)?.unit,
      values: Float64Array.from(body.flatMap((row) => tops.map((_, k) => value(row, k)))),
    });
    // While a question is open the rest is still read, so that all that is unclear can be asked at once.
    const columns = [
      column(rows ?? 'temperature', (row) => this.number(row, 0, String(corner))),
      column(rows === 'pressure' ? 'temperature' : 'pressure', (_, k) => across[k], topUnit),
      ...(property ? [column(property, (row, k) => this.number(row, k + 1, String(tops[k])))] : []),
    ];
    return { file, headerLine: head.line, lines: body.flatMap(({ line }) => tops.map(() => line)), columns };
  }
}

export function blocksOf(sheet: Sheet, interview: Interview): Block[] {
  const runs = runsOf(sheet);
  const found = decimalMarkOf(runs.flatMap(({ data }) => data.slice(0, 5000).map(({ cells }) => cells)));
  const mark =
    typeof found === 'string'
      ? found
      : interview.ask({
          key: 'decimal',
          label: 'Decimal mark',
          message: `In "${found.doubtful}" the comma could mark decimals or thousands.`,
          choices: ['comma', 'point'],
          file: sheet.file,
        });
  const reader = new SheetReader(sheet, (mark ?? 'comma') as DecimalMark, interview);
  return runs.flatMap((run) => reader.read(run) ?? []);
}
