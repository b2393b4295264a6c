import { setTimeout } from 'node:timers/promises';
import type { Database } from './database.ts';
import { isLocked } from './failures.ts';

/** How long a key waits for another program's write. It is also SQLite's own wait, which commands keep. */
const PATIENCE_MS = 5000;
const BRIEF_WAIT_MS = 25;
const POLL_MS = 4;

/** SQLite waits for a lock by putting the whole process to sleep, which a server of many sessions cannot afford. */
export function waitOnlyBriefly(db: Database): void {
  db.connection.pragma(`busy_timeout = ${BRIEF_WAIT_MS}`);
}

function isWritable({ connection }: Database): boolean {
  if (!connection.open || connection.inTransaction) return true;
  const wait = connection.pragma('busy_timeout', { simple: true });
  connection.pragma('busy_timeout = 0');
  try {
    connection.exec('BEGIN IMMEDIATE; ROLLBACK');
    return true;
  } catch (error) {
    return !isLocked(error);
  } finally {
    connection.pragma(`busy_timeout = ${wait}`);
  }
}

/** Does work that met another program's lock again once the lock is free. Other sessions run meanwhile. */
export async function outwaitingLocks<Result>(db: Database, work: () => Result | Promise<Result>): Promise<Result> {
  const deadline = performance.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!isLocked(error)) throw error;
      do {
        if (performance.now() > deadline) throw error;
        await setTimeout(POLL_MS);
      } while (!isWritable(db));
    }
  }
}
