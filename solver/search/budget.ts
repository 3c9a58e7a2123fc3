// The budget of one pass of a search, in seconds or iterations, and the cooling that spends it.
import { heatAt, type Heat } from './heat.ts';

/** Either may be Infinity. The budget is spent once one of them is. */
export interface Limits {
  readonly seconds: number;
  readonly iterations: number;
}

export class Budget {
  private readonly limits: Limits;
  private readonly counter: { readonly iterations: number };
  private readonly firstIteration: number;
  private readonly startMs: number;
  private readonly mayGoOn: (spent: number) => boolean;

  /** `mayGoOn` is told the share that is spent before each batch. False ends the pass. */
  constructor(
    limits: Limits,
    counter: { readonly iterations: number },
    startMs: number,
    mayGoOn: (spent: number) => boolean,
  ) {
    this.limits = limits;
    this.counter = counter;
    this.firstIteration = counter.iterations;
    this.startMs = startMs;
    this.mayGoOn = mayGoOn;
  }

  /** From 0 to 1, and a little beyond. */
  spent(): number {
    return Math.max(
      (this.counter.iterations - this.firstIteration) / this.limits.iterations,
      (performance.now() - this.startMs) / 1000 / this.limits.seconds,
    );
  }

  isStopped(): boolean {
    return !this.mayGoOn(this.spent());
  }

  /** Takes steps until the share `until` is spent or `isDone`. Each is told how far that is, from 0 to 1. */
  spend(until: number, step: (done: number) => void, isDone?: () => boolean): void {
    const start = this.spent();
    for (let spent = start; spent < until && this.mayGoOn(spent); spent = this.spent()) {
      step((spent - start) / (until - start));
      if (isDone?.()) return;
    }
  }

  /** The same with batches, while the heat slides. */
  slide(until: number, heat: Heat, batch: (heat: number) => void, isDone?: () => boolean): void {
    this.spend(until, (done) => batch(heatAt(heat, done)), isDone);
  }
}
