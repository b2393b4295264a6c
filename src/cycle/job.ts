import { setImmediate } from 'node:timers/promises';
import { lockCycle } from '../store/cycle-lock.ts';
import type { Database } from '../store/database.ts';
import { pause } from '../store/write-lock.ts';

export interface Progress {
  readonly task: string;
  readonly done: number;
  readonly total: number;
}

/** Batch work that yields between transactions. Whatever it has committed stands, and a rerun does the rest. */
export type Job<Result = void> = Generator<Progress, Result>;

/** Runs a job straight through, as a command does. */
export function finish<Result>(job: Job<Result>, onProgress?: (progress: Progress) => void): Result {
  for (let step = job.next(); ; step = job.next()) {
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}

/** Runs a job from a session, letting every other session have its turn between steps. */
export async function finishInTurns<Result>(job: Job<Result>): Promise<Result> {
  for (let step = job.next(); ; step = job.next()) {
    if (step.done) return step.value;
    await setImmediate();
  }
}

const GAP_MS = 3;
const MS_BETWEEN_GAPS = 60;

/** Back-to-back transactions would shut out every other process that wants to write, such as a class in PACT. */
function* leavingGaps<Result>(db: Database, job: Job<Result>): Job<Result> {
  for (let lastGap = Date.now(), step = job.next(); ; step = job.next()) {
    if (step.done) return step.value;
    if (db.file !== undefined && Date.now() - lastGap > MS_BETWEEN_GAPS) {
      pause(GAP_MS);
      lastGap = Date.now();
    }
    yield step.value;
  }
}

/** The job, refused if another one is running on the database. */
export function* exclusively<Result>(db: Database, job: Job<Result>): Job<Result> {
  const release = lockCycle(db);
  try {
    return yield* leavingGaps(db, job);
  } finally {
    // A job that is abandoned cleans up before the lock goes.
    (job as Job<unknown>).return(undefined);
    release();
  }
}
