import type { Employee } from '../../domain/employee.ts';
import type { Cents } from '../../domain/money.ts';
import type { PayPeriod } from '../../domain/pay-period.ts';
import { Refusal } from '../../domain/refusal.ts';
import type { Database } from '../../store/database.ts';
import { employeesWithSsn } from '../../store/employees.ts';
import { isRequested, type ReportRequest } from '../report.ts';

/** Pay is shown only to the present employer. To any other account the employee looks unknown. */
export function appointmentsFor(db: Database, request: ReportRequest): [Employee, ...Employee[]] {
  const { ssn = '', account } = request;
  const [first, ...others] = employeesWithSsn(db, ssn).filter(({ state }) => isRequested(request, state));
  if (!first) throw new Refusal(`No employee ${account ? 'in your offices ' : ''}has the SSN ${ssn}.`);
  return [first, ...others];
}

/** `2026-04`, as `--period` takes it. */
export const periodName = ({ year, number }: PayPeriod): string => `${year}-${number}`;

/** Dollars for a spreadsheet, with no commas. */
export const decimal = (amount: Cents | undefined): string => (amount === undefined ? '' : (amount / 100).toFixed(2));
