import type { Database } from './database.ts';

/** A PEP51 request, waiting for the next pass. */
export interface Puller {
  readonly agency: string;
  readonly poi: string;
  readonly ssn: string;
  readonly actionType: string;
  /** Blank, like `documentType`, on a rollback. */
  readonly payPeriod: string;
  readonly documentType: string;
}

export type StoredPuller = Puller & { readonly enteredBy: string };

const KEY = 'ssn, agency, poi, action_type, pay_period, document_type';

const keyOf = ({ ssn, agency, poi, actionType, payPeriod, documentType }: Puller): string[] => [
  ssn,
  agency,
  poi,
  actionType,
  payPeriod,
  documentType,
];

/** False if the same one is already waiting. */
export const insertPuller = (db: Database, puller: Puller, by: string): boolean =>
  db.run(`INSERT OR IGNORE INTO puller (${KEY}, entered_by) VALUES (?, ?, ?, ?, ?, ?, ?)`, ...keyOf(puller), by)
    .changes === 1;

/** False if there is none. */
export const removePuller = (db: Database, puller: Puller): boolean =>
  db.run(`DELETE FROM puller WHERE (${KEY}) = (?, ?, ?, ?, ?, ?)`, ...keyOf(puller)).changes === 1;

/** In the order keyed. */
export const waitingPullers = (db: Database): StoredPuller[] =>
  db.all(
    `SELECT ssn, agency, poi, action_type AS actionType, pay_period AS payPeriod, document_type AS documentType,
       entered_by AS enteredBy FROM puller ORDER BY id`,
  );
