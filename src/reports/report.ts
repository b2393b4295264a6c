import { type Account, type Office, reaches } from '../domain/account.ts';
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
  /** Which of the employee's official actions, counting from the first. The default is the newest. */
  readonly action?: number;
  /** Keeps the report to the offices that this account reaches. A command, which has the file itself, has none. */
  readonly account?: Account;
}

export interface Report {
  readonly name: string;
  readonly title: string;
  /** It is about one employee. */
  readonly needsSsn?: true;
  print(db: Database, request: ReportRequest): Printout;
}

/** Whether a record belongs on the report that was asked for. */
export const isRequested = ({ ssn, account }: ReportRequest, record: Office & { readonly ssn?: string }): boolean =>
  (!ssn || record.ssn === ssn) && (!account || reaches(account, record));
