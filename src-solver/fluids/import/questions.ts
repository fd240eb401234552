import type { Diagnostic } from '../../support/errors.ts';

/**
 * What settles the ambiguities of a file, by the key of each question: `unit.pressure`, `column.density`, `si`,
 * `molarMass`, `pressure`, `property`, `rows`, `decimal`, `holes`, `duplicates` and `material`.
 */
export type Answers = Readonly<Record<string, string | undefined>>;

export interface Question {
  readonly key: string;
  /** A few words for a form. */
  readonly label: string;
  /** What is ambiguous, as a sentence. */
  readonly message: string;
  /** The only answers or, with `isOpen`, likely ones. */
  readonly choices: readonly string[];
  readonly isOpen?: boolean;
  readonly file?: string;
  readonly line?: number;
}

/** The state of one attempt at an import. */
export class Interview {
  readonly questions: Question[] = [];
  readonly notes: string[] = [];
  /** Every question that arose, answered or not. */
  readonly asked: Question[] = [];

  constructor(readonly answers: Answers) {}

  /** The answer, if a fitting one was given. Otherwise the question is kept, once. */
  ask(question: Question): string | undefined {
    const answer = this.answers[question.key]?.trim();
    const isNew = !this.asked.some(({ key }) => key === question.key);
    if (isNew) this.asked.push(question);
    if (answer && (question.isOpen || question.choices.includes(answer))) return answer;
    if (isNew) this.questions.push(question);
    return undefined;
  }

  /** Asks again, because the answer given will not do. */
  reject(question: Question, reason: string): undefined {
    if (!this.questions.some(({ key }) => key === question.key)) this.questions.push({ ...question, message: reason });
    return undefined;
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }
}

function flagFor({ key, choices, isOpen }: Question): string {
  const [name, subject] = key.split('.');
  const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  const quoted = (value: string): string => (/[\s()]/.test(value) ? `"${value}"` : value);
  const prefix = subject ? `${subject}=` : '';
  const hasFew = !isOpen && !subject;
  const example = hasFew
    ? `${flag} ${choices.map(quoted).join('|')}`
    : `${flag}, as in ${flag} ${quoted(prefix + choices[0])}`;
  return name === 'unit' ? `${example}, or with --si if what has no unit is in SI` : example;
}

/** A question for the command line, with the flag that settles it. */
export function asDiagnostic(question: Question): Diagnostic {
  const { file, line, message } = question;
  return { file, line, message, hint: `Settle it with ${flagFor(question)}.` };
}
