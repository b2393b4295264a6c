import { finish, type Job } from '../cycle/job.ts';

const BAR = 30;

/** Runs a job, with a progress bar on standard error if that is a terminal. */
export function withProgress<Result>(job: Job<Result>): Result {
  if (!process.stderr.isTTY) return finish(job);
  let shown = '';
  try {
    return finish(job, ({ task, done, total }) => {
      const part = Math.min(1, done / Math.max(1, total));
      const line = `${task} [${'#'.repeat(Math.round(part * BAR)).padEnd(BAR, '.')}] ${Math.round(part * 100)}%`;
      if (line !== shown) process.stderr.write(`\r${line}\x1b[K`);
      shown = line;
    });
  } finally {
    if (shown) process.stderr.write('\r\x1b[K');
  }
}
