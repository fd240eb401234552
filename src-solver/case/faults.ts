import { formatDiagnostic, InputError, type Diagnostic } from '../support/errors.ts';

/** Gathers the faults of independent steps, so that the user sees them all at once. */
export class Faults {
  private readonly found = new Map<string, Diagnostic>();

  get list(): Diagnostic[] {
    return [...this.found.values()];
  }

  add(error: unknown): undefined {
    if (!(error instanceof InputError)) throw error;
    for (const fault of error.diagnostics) this.found.set(formatDiagnostic(fault), fault);
    return undefined;
  }

  /** The result of `work`, or undefined if it found a fault. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      return this.add(error);
    }
  }

  async attemptAsync<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      return this.add(error);
    }
  }

  throwIfAny(): void {
    if (this.found.size > 0) throw new InputError(...this.list);
  }
}

/** Like `map`, but goes on after a fault and throws them all at the end. */
export function mapAll<Item, Result>(items: readonly Item[], work: (item: Item, index: number) => Result): Result[] {
  const faults = new Faults();
  const results = items.map((item, index) => faults.attempt(() => work(item, index)));
  faults.throwIfAny();
  return results as Result[];
}
