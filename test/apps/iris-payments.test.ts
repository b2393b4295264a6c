import { expect, test } from 'vitest';
import { finish } from '../../src/cycle/job.ts';
import { payPeriod } from '../../src/cycle/paye.ts';
import { setBusinessDate } from '../../src/store/calendar.ts';
import { appendAction, employeesWithSsn } from '../../src/store/employees.ts';
import { appendRecord, currentRecords } from '../../src/store/records.ts';
import { emptyDatabase } from '../support/databases.ts';
import { ANYONE, signOn } from '../support/operator.ts';
import { career, NEWCOMER, PAID, peopleDatabase } from './iris-people.ts';

const ORIGIN = { effectiveDate: '2026-03-08', period: '2026-03-08' };
const open = async (db, screen, ssn = PAID) => (await signOn(db, ANYONE, 'IRIS')).submit({ ssn, $screen: screen });
const cents = (text) => Math.round(Number(text.replace(',', '')) * 100);

test('the paid status tells who was paid for the last pay period', async () => {
  const operator = await open(peopleDatabase(), '101');
  expect(operator.read('$paidStatus')).toBe('1');
  expect((await operator.submit({ ssn: NEWCOMER })).read('$paidStatus')).toBe('0');
});

test("a history leaves out the pay run's running balance", async () => {
  const operator = await open(peopleDatabase(), '209');
  expect(operator.read('allowanceBalance')).toBe('400.00');
  expect((await operator.press('Enter')).message).toMatch(/^ADJP HIST RECORDS EXHAUSTED/);
});

test('tax stays with the state that it was withheld for, after that certificate is cancelled', async () => {
  const db = peopleDatabase();
  const [{ id }] = employeesWithSsn(db, PAID);
  const withheld = currentRecords(db, id, 'yearToDate')[0].values.stateTaxYtd;
  appendRecord(db, id, { kind: 'state-tax', key: '11', values: { stateTaxState: '11' }, ended: true }, ORIGIN);
  appendRecord(db, id, { kind: 'state-tax', key: '24', values: { stateTaxState: '24' } }, ORIGIN);
  const operator = await open(db, '105');
  const blocks = [0, 1].map((block) => [
    operator.read('stateTaxState', block),
    cents(operator.read('$stateTax', block)),
  ]);
  expect(withheld).toBeGreaterThan(0);
  expect(blocks).toEqual([
    ['24', 0],
    ['11', withheld],
  ]);
});

test("a correction of the year's city tax shows on the city", async () => {
  const db = peopleDatabase();
  const [{ id }] = employeesWithSsn(db, PAID);
  const [{ values }] = currentRecords(db, id, 'yearToDate');
  appendRecord(db, id, { kind: 'yearToDate', values: { ...values, cityTaxYtd: 12_345 } }, ORIGIN);
  expect((await open(db, '106')).read('$cityTax')).toBe('123.45');
});

test("in a year with no payment, last year's totals move to the prior year", async () => {
  const db = peopleDatabase();
  setBusinessDate(db, '2027-03-08');
  const operator = await open(db, '103');
  expect([operator.read('grossPayYtd'), operator.read('lastPaidBegin')]).toEqual(['.00', '02 22 26']);
  expect((await operator.submit({ $screen: '141' })).read('$limitedLastYear')).toBe('12,000.00');
});

test('a former employer sees only the payments of its own period', async () => {
  const db = peopleDatabase();
  const [{ id, state }] = employeesWithSsn(db, PAID);
  appendAction(db, id, {
    effectiveDate: '2026-03-08',
    period: '2026-03-08',
    appliedOn: '2026-03-09',
    state: { ...state, agency: '11' },
  });
  setBusinessDate(db, '2026-03-09');
  finish(payPeriod(db));
  setBusinessDate(db, '2026-03-23');
  const hoursSeenBy = async (offices) =>
    (await (await signOn(db, { ...ANYONE, offices }, 'IRIS')).submit({ ssn: PAID, $screen: '148' })).read(
      '$earnedHoursCY',
    );
  expect([await hoursSeenBy(['90/*']), await hoursSeenBy(['11/*'])]).toEqual(['480.00', '560.00']);
});

test('loans are numbered down the first column, newest first', async () => {
  const db = emptyDatabase();
  const loan = (loanAccount) => ({ kind: 'tsp-loan', key: loanAccount, values: { loanAccount } });
  career(db, PAID, ['2026-01-11', {}, loan('A'), loan('B'), loan('C')]);
  const operator = await open(db, '120');
  expect([0, 1, 2, 3].map((place) => operator.read('loanAccount', place))).toEqual(['C', 'A', 'B', '']);
});

test('the non-pay counters run from the start of leave without pay', async () => {
  const db = emptyDatabase();
  const leave = { kind: 'leave', values: { annualBalance: 8 } };
  career(
    db,
    PAID,
    ['2025-01-12', { fehbCoverage: '1' }, leave],
    ['2026-01-25', { noa: '460', employmentStatus: '02' }],
  );
  const operator = await open(db, '140');
  const counters = ['$unpaidDays', '$unpaidExcessDays', '$unpaidFehbDays', '$unpaidFehbSince'];
  expect(counters.map((name) => operator.read(name))).toEqual(['30', '12', '42', '01 25 26']);
});
