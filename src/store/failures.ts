import { Refusal } from '../domain/refusal.ts';

/** Cause and remedy by error-code prefix. Each fits a screen's message line. */
const FAILURES: Readonly<Record<string, string>> = {
  SQLITE_BUSY: 'Another program has the database locked. Nothing was saved: try again.',
  SQLITE_FULL: 'The disk is full. Nothing was saved: free some space and try again.',
  SQLITE_READONLY: 'The database is read-only. Nothing was saved: make it writable.',
  SQLITE_CANTOPEN: 'The database cannot be opened. Check that its folder is writable.',
  SQLITE_CORRUPT: 'The database is damaged. Restore it from a backup.',
  SQLITE_NOTADB: 'The database is damaged. Restore it from a backup.',
  SQLITE_IOERR: 'The disk failed or is full. Nothing was saved: check it and try again.',
};

/** The sentence for a failure that the user can do something about. A bug has none. */
export function explainFailure(error: unknown): string | undefined {
  if (error instanceof Refusal) return error.message;
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return FAILURES[code.split('_', 2).join('_')];
}
