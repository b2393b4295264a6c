import type { DocumentContext } from '../domain/document-context.ts';
import type { Database } from '../store/database.ts';
import { appendAction } from '../store/employees.ts';
import { postNotice, withdrawNotice } from '../store/notices.ts';
import { appendRecord } from '../store/records.ts';
import { markApplied } from './life-cycle.ts';

/**
 * PEPL: stores what a clean document changes, inside the pass's transaction. The new history row is also the
 * employee's current record and names the position's incumbent, so the three cannot disagree.
 */
export function applyDocument(db: Database, context: DocumentContext): void {
  const { document, type, employee, effectiveDate, today, period } = context;
  const { state, replaces, dualAppointment, records = [], notices = [], settles = [] } = type.apply(context);
  const origin = { documentId: document.id, effectiveDate, period: period.start };
  const knownId = dualAppointment ? undefined : employee?.id;
  const employeeId = state ? appendAction(db, knownId, { ...origin, appliedOn: today, replaces, state }) : knownId;
  if (employeeId === undefined) throw new Error(`Document ${document.id} passed its edits with no employee.`);
  for (const record of records) appendRecord(db, employeeId, record, origin);
  for (const message of settles) withdrawNotice(db, { ssn: document.fields.ssn ?? '', message });
  for (const message of notices) postNotice(db, message, document.fields, today);
  markApplied(db, document, 'PEPL');
}
