import { finish } from '../../src/cycle/job.ts';
import { enter } from '../../src/cycle/life-cycle.ts';
import { pinePass } from '../../src/cycle/pine.ts';
import { SAMPLE_BUSINESS_DATE, sampleAgency } from '../../src/sample/sample-agency.ts';
import { setBusinessDate } from '../../src/store/calendar.ts';
import { privateDatabase, snapshotOf } from '../../src/store/database-file.ts';
import { findDocument } from '../../src/store/documents.ts';

function copiesOf(fill) {
  let snapshot;
  return () => {
    if (!snapshot) {
      const db = privateDatabase();
      fill(db);
      snapshot = snapshotOf(db);
    }
    return privateDatabase(snapshot);
  };
}

/** A private copy of the sample agency. */
export const sampleDatabase = copiesOf((db) => finish(sampleAgency(db)));

/** Nobody and nothing, on the sample agency's business date. */
export const emptyDatabase = copiesOf((db) => setBusinessDate(db, SAMPLE_BUSINESS_DATE));

export const runPine = (db) => finish(pinePass(db));

/** Releases a draft, runs a pass, and gives the document as the pass left it. */
export function sendThroughPine(db, draft) {
  const { id } = enter(db, draft, 'NF001');
  runPine(db);
  return findDocument(db, id);
}
