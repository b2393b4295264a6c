import type { Account } from '../domain/account.ts';
import type { Database } from '../store/database.ts';

export const FORMATS = ['text', 'csv', 'json'] as const;
export type Format = (typeof FORMATS)[number];

/** What a report found, ready for any format. */
export interface Printout {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly json: unknown;
  /** Lines for reading. Without them the rows are printed in columns. */
  readonly text?: readonly string[];
}

export interface ReportRequest {
  readonly ssn?: string;
  /** Keeps the report to the offices that this account reaches. A command, which has the file itself, has none. */
  readonly account?: Account;
}

export interface Report {
  readonly name: string;
  readonly title: string;
  print(db: Database, request: ReportRequest): Printout;
}
