import type { CalendarDate } from '../date.ts';
import type { Values } from '../dictionary.ts';
import { ADDRESS_RECORD, DIRECT_DEPOSIT_RECORD } from '../documents/address.ts';
import { INTERMITTENT_RECORD } from '../documents/field-updates.ts';
import { DEBT_RECORD } from '../documents/receipt-accounts.ts';
import { inForce, type StoredRecord } from '../employee.ts';
import { type PayPeriod, payPeriodOf } from '../pay-period.ts';
import { LEAVE_RECORD, YEAR_TO_DATE_RECORD } from '../record-kinds.ts';
import type { Tables } from '../tables.ts';
import {
  flexibleSpending,
  healthInsurance,
  lifeInsurance,
  missedContributions,
  nonFederalSavings,
  retirement,
  thriftSavings,
} from './benefits.ts';
import { allowances, oneTimePayments, severance } from './extras.ts';
import { accrue, charge, difference, endsLeaveYear, newLeaveYear, plus } from './leave.ts';
import { type LeaveLine, type Payment, totalOf } from './payment.ts';
import { allotments, childSupport, debts, dues, loanPayments, quarters } from './remittances.ts';
import { federalTax, localTaxes, socialSecurity, stateTax } from './taxes.ts';
import { earningsOn, isIntermittent, rejectionOf, type Spell, scheduledHours, type Timeline } from './time.ts';
import { NO_HOURS, paidHours, type Timecard } from './timecard.ts';
import { totalsAfter, totalsFor } from './totals.ts';
import { type KeptRecord, Worksheet } from './worksheet.ts';

/** PAYE for one employee, as a pure function. */

/** When pay will not cover everything, the later ones go short. Each tax follows all that comes out before it. */
const ORDER_OF_PRECEDENCE = [
  retirement,
  healthInsurance,
  flexibleSpending,
  socialSecurity,
  thriftSavings,
  missedContributions,
  nonFederalSavings,
  federalTax,
  stateTax,
  localTaxes,
  lifeInsurance,
  childSupport,
  debts,
  loanPayments,
  quarters,
  dues,
  allotments,
];

export interface PayFile {
  readonly tables: Tables;
  readonly period: PayPeriod;
  readonly state: Values;
  readonly timeline: Timeline;
  /** Every version of the employee's records, oldest first. */
  readonly records: readonly StoredRecord[];
  /** The periods to work out, oldest first, each with its T&A if it has one. */
  readonly periods: readonly (readonly [CalendarDate, Timecard | undefined])[];
  readonly lastAction: number;
  /** The newest record version that an earlier payment took into account. */
  readonly lastRecordPaid: number;
}

export interface PayResult {
  readonly payment?: Payment;
  readonly timecards: readonly Timecard[];
  readonly records: readonly KeptRecord[];
}

function destination(sheet: Worksheet): Payment['sentTo'] | undefined {
  const { checkLine1, designatedAgent } = sheet.record(ADDRESS_RECORD) ?? {};
  if (sheet.record(DIRECT_DEPOSIT_RECORD)) return 'bank';
  return checkLine1 || designatedAgent ? 'address' : undefined;
}

/** Pays the T&As, and keeps the leave and the intermittent's days in step with them. */
class TimeAndAttendance {
  readonly timecards: Timecard[] = [];
  leave: Values;
  daysWorked = 0;
  readonly #file: PayFile;
  readonly #sheet: Worksheet;

  constructor(file: PayFile, sheet: Worksheet) {
    this.#file = file;
    this.#sheet = sheet;
    this.leave = sheet.record(LEAVE_RECORD) ?? {};
  }

  settle(start: CalendarDate, stored: Timecard | undefined): void {
    const { state, timeline } = this.#file;
    const period = payPeriodOf(start);
    const spells = timeline(period);
    const hours = stored?.keyedBy ? stored.hours : scheduledHours(spells);
    if (stored?.status === 'withheld' || (!stored && paidHours(hours) === 0)) return;
    const { ssn = '', agency = '', poi = '' } = state;
    const card = { ...stored, ssn, agency, poi, period: start, hours };
    const rejection =
      (card.settled ? undefined : rejectionOf(spells, state, period)) ??
      (destination(this.#sheet) ? undefined : 'noAddress');
    if (rejection) this.timecards.push({ ...card, status: 'rejected', rejection });
    else this.#pay({ ...card, status: 'paid', rejection: undefined }, period, spells);
  }

  /** A T&A that has been paid before is paid only the difference. */
  #pay(card: Timecard, period: PayPeriod, spells: readonly Spell[]): void {
    const sheet = this.#sheet;
    const { hours, settled } = card;
    const lines = earningsOn(hours, spells);
    const overtime = totalOf(lines, 'overtime');
    const basic = totalOf(lines) - overtime;
    const key = period.start === sheet.period.start ? undefined : period.start;
    const state = spells.at(-1)?.state ?? sheet.state;
    if (settled) {
      sheet.earn({ code: 'adjustment', amount: basic - settled.basic, key });
      sheet.earn({ code: 'overtimeAdjustment', amount: overtime - settled.overtime, key });
    } else {
      for (const line of lines) sheet.earn({ ...line, key });
      sheet.periodsPaid++;
      // The category moves by an update, which the timeline does not see.
      this.leave = accrue(
        this.leave,
        { ...state, annualLeaveCategory: sheet.state.annualLeaveCategory },
        hours,
        period,
      );
      if (isIntermittent(state)) this.daysWorked += Math.ceil(hours.regular / 8);
    }
    this.leave = charge(this.leave, difference(hours, settled?.hours ?? NO_HOURS));
    this.timecards.push({
      ...card,
      settled: { hours, basic, overtime, paidIn: settled?.paidIn ?? sheet.period.start },
    });
  }
}

/** Pay cannot be less than nothing: what a late action takes back beyond this payment becomes a receipt account. */
function billOverpayment(sheet: Worksheet): void {
  const debtBalance = -sheet.gross;
  if (debtBalance <= 0) return;
  const debtAccount = `OVERPAID ${sheet.period.year}${sheet.period.number}`;
  sheet.earn({ code: 'billed', amount: debtBalance });
  sheet.kept.push({
    kind: DEBT_RECORD,
    key: debtAccount,
    values: { debtAccount, debtBalance, debtPercent: sheet.rate('OVERPAYMENT-PERCENT'), debtVoluntary: 'N' },
  });
}

function leaveLine(before: Values, after: Values, kind: 'annual' | 'sick'): LeaveLine {
  const gain = (name: `${typeof kind}${'Accrued' | 'Reduction' | 'Used'}`): number =>
    (after[name] ?? 0) - (before[name] ?? 0);
  return {
    accrued: gain(`${kind}Accrued`) - gain(`${kind}Reduction`),
    used: gain(`${kind}Used`),
    balance: after[`${kind}Balance`] ?? 0,
  };
}

const withDaysWorked = (counts: Values = {}, days: number): Values =>
  plus(counts, {
    intermittentDaysSinceWgi: days,
    intermittentDaysThisAppointment: days,
    intermittentDaysTowardTenure: days,
    intermittentDaysThisYear: days,
    intermittentDaysOnRolls: days,
  });

export function payEmployee(file: PayFile): PayResult {
  const { tables, period, state, records } = file;
  const sheet = new Worksheet(tables, period, state, inForce(records));
  const keep = (kind: string, values: Values): number => sheet.kept.push({ kind, key: '', values });
  const time = new TimeAndAttendance(file, sheet);
  const opening = time.leave;
  for (const [start, timecard] of file.periods) time.settle(start, timecard);
  if (time.daysWorked > 0)
    keep(INTERMITTENT_RECORD, withDaysWorked(sheet.record(INTERMITTENT_RECORD), time.daysWorked));
  if (endsLeaveYear(period) && Object.keys(time.leave).length > 0) keep(LEAVE_RECORD, newLeaveYear(time.leave, state));
  else if (time.leave !== opening) keep(LEAVE_RECORD, time.leave);

  const sentTo = destination(sheet);
  if (sentTo) {
    allowances(sheet);
    severance(sheet);
    oneTimePayments(sheet, records, file.lastRecordPaid);
  }
  if (!sentTo || sheet.earnings.length === 0) return { timecards: time.timecards, records: sheet.kept };

  billOverpayment(sheet);
  sheet.yearToDate = totalsFor(sheet.record(YEAR_TO_DATE_RECORD), sheet.taxYear);
  for (const deduct of ORDER_OF_PRECEDENCE) deduct(sheet);
  keep(YEAR_TO_DATE_RECORD, totalsAfter(sheet));
  const { gross, net, earnings, deductions, contributions } = sheet;
  const payment: Payment = {
    period: period.start,
    gross,
    net,
    earnings,
    deductions,
    contributions,
    annualLeave: leaveLine(opening, time.leave, 'annual'),
    sickLeave: leaveLine(opening, time.leave, 'sick'),
    sentTo,
    lastAction: file.lastAction,
    lastRecord: records.at(-1)?.id ?? 0,
  };
  return { payment, timecards: time.timecards, records: sheet.kept };
}
