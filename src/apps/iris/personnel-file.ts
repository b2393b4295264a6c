import { reaches } from '../../domain/account.ts';
import type { CalendarDate } from '../../domain/date.ts';
import type { Document } from '../../domain/document.ts';
import type { AppliedAction, StoredRecord } from '../../domain/employee.ts';
import type { ManualPayment } from '../../domain/pay/manual-payment.ts';
import type { Payment } from '../../domain/pay/payment.ts';
import type { Timecard } from '../../domain/pay/timecard.ts';
import type { Tables } from '../../domain/tables.ts';
import type { Session } from '../../host/session.ts';
import { businessDate } from '../../store/calendar.ts';
import { findDocument } from '../../store/documents.ts';
import { employeeFormerly, historyOf, newestActionsUnder } from '../../store/employees.ts';
import { manualPaymentsOf } from '../../store/manual-payments.ts';
import { paymentsOf } from '../../store/payments.ts';
import { lastDocumentedRecord, recordHistory } from '../../store/records.ts';
import { tablesOf } from '../../store/tables.ts';
import { timecardsOf } from '../../store/timecards.ts';
import { remembered } from './remembered.ts';

/** A version of a record, with the action that was in force when it was stored. */
export interface Version extends StoredRecord {
  readonly action: AppliedAction;
}

/**
 * What one user may see of one appointment. Programs read nothing else about an employee, so this is where `reaches`
 * is enforced. The present employer sees everything. An earlier one sees its own period, and the action that ended it.
 */
export interface PersonnelFile {
  readonly employeeId: number;
  readonly tables: Tables;
  readonly today: CalendarDate;
  /** Oldest first. */
  actions(): readonly AppliedAction[];
  /** The newest action, or for an earlier employer the last of its own period. */
  readonly newest: AppliedAction;
  readonly isPresentEmployer: boolean;
  /** Oldest first, of one kind or of all. */
  versions(kind?: string): readonly Version[];
  /** The version that the last payroll document stored, unless the user may not see it. */
  lastVersion(): Version | undefined;
  /** Oldest first: all, or from a processing period on. */
  payments(from?: CalendarDate): readonly Payment[];
  /** What SPPS has paid outside the pay run, oldest first. */
  manualPayments(): readonly ManualPayment[];
  /** The T&As that have been paid, oldest first. */
  timecards(): readonly Timecard[];
  /** The document behind one of these actions or versions. */
  document(id: number | undefined): Document | undefined;
}

/** Within one pay period, only the office on a record's document tells which side of a move it is on. */
function actionInForce(
  history: readonly AppliedAction[],
  record: StoredRecord,
  document: Document | undefined,
): AppliedAction | undefined {
  const earlier = history.filter(({ period }) => period <= record.period);
  const { agency, poi } = document?.fields ?? {};
  return (
    earlier.find(({ documentId }) => document && documentId === document.id) ??
    earlier.findLast(({ state }) => state.agency === agency && state.poi === poi) ??
    earlier.at(-1) ??
    history[0]
  );
}

/** Nothing is read until a screen asks for it: most show only the newest action. */
function fileOf({ db, user }: Session, latest: AppliedAction): PersonnelFile | undefined {
  const { employeeId: id, state } = latest;
  const history = remembered<void, AppliedAction[]>(() => historyOf(db, id).with(-1, latest));
  const isPresentEmployer = reaches(user, state);
  const isOwn = (action: AppliedAction | undefined): action is AppliedAction =>
    action !== undefined && (isPresentEmployer || reaches(user, action.state));
  const newest = isPresentEmployer ? latest : history().findLast(isOwn);
  if (!newest) return undefined;
  const document = remembered((documentId: number | undefined) =>
    documentId === undefined ? undefined : findDocument(db, documentId),
  );
  const visible = (record: StoredRecord): Version[] => {
    const action = actionInForce(history(), record, document(record.documentId));
    return isOwn(action) ? [{ ...record, action }] : [];
  };
  const payments = remembered((from?: CalendarDate) =>
    paymentsOf(db, id, from).filter(
      ({ lastAction }) => isPresentEmployer || isOwn(history().find((action) => action.id === lastAction)),
    ),
  );
  const timecards = remembered<void, Timecard[]>(() =>
    timecardsOf(db, id).filter((card) => card.settled && (isPresentEmployer || reaches(user, card))),
  );
  return {
    employeeId: id,
    tables: tablesOf(db),
    today: businessDate(db),
    actions: remembered<void, AppliedAction[]>(() =>
      history().filter((action, index, all) => isOwn(action) || isOwn(all[index - 1])),
    ),
    newest,
    isPresentEmployer,
    versions: remembered((kind?: string) => recordHistory(db, id, kind).flatMap(visible)),
    lastVersion: () => lastDocumentedRecord(db, id, newest.period).flatMap(visible)[0],
    payments,
    manualPayments: remembered<void, ManualPayment[]>(() =>
      manualPaymentsOf(db, state.ssn ?? '').filter((paid) =>
        history().some((action) => isOwn(action) && action.state.agency === paid.agency),
      ),
    ),
    timecards,
    document,
  };
}

/** The appointments under an SSN that the user may see: present ones first. */
export function filesUnder(session: Session, ssn: string, orFormerly = false): PersonnelFile[] {
  const appointments = newestActionsUnder(session.db, ssn);
  const renumbered = orFormerly && employeeFormerly(session.db, ssn);
  if (renumbered && !appointments.some(({ employeeId }) => employeeId === renumbered.id))
    appointments.unshift(...historyOf(session.db, renumbered.id).slice(-1));
  return appointments
    .flatMap((latest) => fileOf(session, latest) ?? [])
    .sort((a, b) => Number(b.isPresentEmployer) - Number(a.isPresentEmployer));
}
