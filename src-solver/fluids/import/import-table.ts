/** Reads a property table from the files that engineers have. docs/fluid-tables.md lists the forms. */
import { InputError } from '../../support/errors.ts';
import { decodeText } from '../../support/text.ts';
import type { PropertyTable } from '../table/table.ts';
import { assemble } from './assemble.ts';
import { blocksOf, type Block } from './blocks.ts';
import { convert } from './convert.ts';
import { provesSi } from './proves-si.ts';
import { asDiagnostic, Interview, type Answers, type Question } from './questions.ts';
import { isRgp, readRgp } from './rgp.ts';
import { textSheet, type Sheet } from './sheets.ts';
import { workbookSheets } from './xlsx.ts';

export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ImportResult {
  /** Left out while any question is open. */
  readonly table?: PropertyTable;
  readonly questions: readonly Question[];
  /** Those, and the ones that have been answered. */
  readonly asked: readonly Question[];
  /** What was assumed, derived or left out. */
  readonly notes: readonly string[];
}

const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, k) => bytes[k] === byte);

function sheetsOf({ name: file, bytes }: SourceFile): Sheet[] {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) return workbookSheets(file, bytes);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError({
      file,
      message: 'This is an old or encrypted Excel file.',
      hint: 'Save it as .xlsx or CSV.',
    });
  }
  return [textSheet(file, decodeText(bytes))];
}

function fromBlocks(blocks: readonly Block[], interview: Interview): PropertyTable | undefined {
  const lists = blocks.flatMap((block) => convert(block, interview) ?? []);
  return interview.questions.length > 0 ? undefined : assemble(lists, interview);
}

/** Programs such as CoolProp write SI without saying so. Such a table is taken if its own numbers prove it. */
function fromUnitless(blocks: readonly Block[], interview: Interview): PropertyTable | undefined {
  const { answers } = interview;
  const isUnitless = blocks.every(
    ({ columns }) => columns.every(({ unit }) => !unit) && columns.some(({ quantity }) => quantity === 'soundSpeed'),
  );
  if (
    !isUnitless ||
    blocks.length === 0 ||
    interview.questions.length > 0 ||
    answers.si ||
    Object.keys(answers).some((key) => key.startsWith('unit.'))
  )
    return undefined;
  const trial = new Interview({ ...answers, si: 'yes' });
  try {
    const table = fromBlocks(blocks, trial);
    if (!table || trial.questions.length > 0 || !provesSi(table)) return undefined;
    for (const note of trial.notes) interview.note(note);
    interview.note(
      'The headers have no units. They are taken as SI, in which the sound speed agrees with density and enthalpy.',
    );
    return table;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function fromSheets(sheets: readonly Sheet[], file: string, interview: Interview): PropertyTable | undefined {
  const blocks = sheets.flatMap((sheet) => blocksOf(sheet, interview));
  if (blocks.length === 0 && interview.questions.length === 0) {
    const hint = 'Give CSV, TSV or xlsx with headers such as "T (K)", a NIST WebBook export, or an Ansys RGP file.';
    throw new InputError({ file, message: 'No table of numbers was found here.', hint });
  }
  const table = fromUnitless(blocks, interview) ?? fromBlocks(blocks, interview);
  const phase = /^# Phase: (liquid|vapour)$/.exec(String(sheets[0].rows[0]?.cells[0]))?.[1] as PropertyTable['phase'];
  return table && phase ? { ...table, phase } : table;
}

/** Several files, such as a folder of isotherms or a matrix for each property, make one table. */
export function importTable(files: readonly SourceFile[], answers: Answers = {}): ImportResult {
  if (files.length === 0) throw new InputError({ message: 'There is no file to read a table from.' });
  const interview = new Interview(answers);
  const [{ name, bytes }] = files;
  const table =
    files.length === 1 && isRgp(decodeText(bytes.subarray(0, 4000)))
      ? readRgp(name, decodeText(bytes), interview)
      : fromSheets(files.flatMap(sheetsOf), name, interview);
  const { questions, asked, notes } = interview;
  return { table: questions.length > 0 ? undefined : table, questions, asked, notes };
}

/** For the command line: an open question is an error, which names the flag that settles it. */
export function readTable(
  files: readonly SourceFile[],
  answers: Answers = {},
): { table: PropertyTable; notes: readonly string[] } {
  const { table, questions, notes } = importTable(files, answers);
  if (!table) throw new InputError(...questions.map(asDiagnostic));
  return { table, notes };
}
