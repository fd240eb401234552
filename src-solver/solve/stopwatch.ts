/** Adds up wall-clock time by phase. A phase inside another is not counted twice. */
export class Stopwatch {
  readonly seconds: Record<string, number> = {};
  private inside = 0;

  time<T>(phase: string, work: () => T): T {
    const [start, outer] = [performance.now(), this.inside];
    this.inside = 0;
    const result = work();
    const elapsed = (performance.now() - start) / 1000;
    this.seconds[phase] = (this.seconds[phase] ?? 0) + elapsed - this.inside;
    this.inside = outer + elapsed;
    return result;
  }
}
