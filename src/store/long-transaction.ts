import type { Database } from './database.ts';

/** Runs every step of a generator in one transaction, which is committed only if `keep` accepts the result. */
export function* inOneTransaction<Step, Result>(
  db: Database,
  steps: Generator<Step, Result>,
  keep: (result: Result) => boolean,
): Generator<Step, Result> {
  db.run('BEGIN IMMEDIATE');
  try {
    const result = yield* steps;
    if (keep(result)) db.run('COMMIT');
    return result;
  } finally {
    if (db.connection.inTransaction) db.run('ROLLBACK');
  }
}
