import { addDays, type CalendarDate, daysBetween, weekdayOf } from '../domain/date.ts';
import { payPeriodOf } from '../domain/pay-period.ts';
import { businessDate, setBusinessDate } from '../store/calendar.ts';
import type { Database } from '../store/database.ts';
import { exclusively, type Job } from './job.ts';
import { type PassCounts, pass } from './pine.ts';

/** PINE runs Monday to Friday, and on the first Saturday of a pay period. */
function isBusinessDay(date: CalendarDate): boolean {
  const weekday = weekdayOf(date);
  return weekday === 'SATURDAY' ? daysBetween(payPeriodOf(date).start, date) < 7 : weekday !== 'SUNDAY';
}

function nextBusinessDay(date: CalendarDate): CalendarDate {
  const next = addDays(date, 1);
  return isBusinessDay(next) ? next : nextBusinessDay(next);
}

export interface FinishedDay extends PassCounts {
  readonly businessDate: CalendarDate;
}

function* day(db: Database): Job<FinishedDay> {
  const counts = yield* pass(db);
  const tomorrow = nextBusinessDay(businessDate(db));
  setBusinessDate(db, tomorrow);
  return { ...counts, businessDate: tomorrow };
}

/** Runs the night's pass and moves to the next business day. */
export const finishDay = (db: Database): Job<FinishedDay> => exclusively(db, day(db));
