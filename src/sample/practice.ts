import { finish } from '../cycle/job.ts';
import type { Database } from '../store/database.ts';
import { privateDatabase, snapshotOf } from '../store/database-file.ts';
import { sampleAgency } from './sample-agency.ts';

/** Enough people for a name search to find strangers, and few enough to build while a screen changes. */
const EMPLOYEES = 40;

let pristine: Buffer | undefined;

/** A private sample agency as it is on its first day. The shared file will not do: its date and records move. */
export function practiceAgency(): Database {
  if (!pristine) {
    const db = privateDatabase();
    finish(sampleAgency(db, { employees: EMPLOYEES }));
    pristine = snapshotOf(db);
    db.close();
  }
  return privateDatabase(pristine);
}
