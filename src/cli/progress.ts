import { setImmediate } from 'node:timers/promises';
import { finish, type Job, type Progress } from '../cycle/job.ts';

const BAR = 30;

/** A bar on standard error, if that is a terminal. */
class ProgressBar {
  #shown = '';

  readonly show = ({ task, done, total }: Progress): void => {
    if (!process.stderr.isTTY) return;
    const part = Math.min(1, done / Math.max(1, total));
    const line = `${task} [${'#'.repeat(Math.round(part * BAR)).padEnd(BAR, '.')}] ${Math.round(part * 100)}%`;
    if (line !== this.#shown) process.stderr.write(`\r${line}\x1b[K`);
    this.#shown = line;
  };

  erase(): void {
    if (this.#shown) process.stderr.write('\r\x1b[K');
  }
}

/** Runs a job straight through, with a progress bar. */
export function withProgress<Result>(job: Job<Result>): Result {
  const bar = new ProgressBar();
  try {
    return finish(job, bar.show);
  } finally {
    bar.erase();
  }
}

/** The same, but a signal can stop it between steps. */
export async function withProgressUntil<Result>(signal: AbortSignal, job: Job<Result>): Promise<Result> {
  const bar = new ProgressBar();
  try {
    for (let step = job.next(); ; step = signal.aborted ? job.throw(signal.reason) : job.next()) {
      await setImmediate();
      if (step.done) {
        signal.throwIfAborted();
        return step.value;
      }
      bar.show(step.value);
    }
  } finally {
    bar.erase();
  }
}
