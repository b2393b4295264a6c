import { ADDRESS_RECORD, DIRECT_DEPOSIT_RECORD } from '../../src/domain/documents/address.ts';
import { AWARD_RECORD } from '../../src/domain/documents/award.ts';
import { lastingPart } from '../../src/domain/employee.ts';
import { payPeriodOf } from '../../src/domain/pay-period.ts';
import { STANDARD_ADDRESS, STANDARD_EMPLOYEE } from '../../src/edits/examples/standard-employee.ts';
import { appendAction } from '../../src/store/employees.ts';
import { appendRecord } from '../../src/store/records.ts';
import { emptyDatabase } from '../support/databases.ts';

export const VETERAN = '900009101';
export const NEWCOMER = '900009102';
export const MOVER = '900009103';
export const UNKNOWN = '900009199';

/** Stores a career: each step is a date, what changed, and any records that came with it. */
export function career(db, ssn, ...steps) {
  let id;
  let state = { ...STANDARD_EMPLOYEE, ssn, positionNumber: undefined };
  for (const [effectiveDate, changes = {}, ...records] of steps) {
    state = { ...(id ? lastingPart(state) : state), ...changes, effectiveDate };
    const origin = { effectiveDate, period: payPeriodOf(effectiveDate).start };
    id = appendAction(db, id, { ...origin, appliedOn: effectiveDate, state });
    for (const record of records) appendRecord(db, id, record, origin);
  }
}

const award = (key, values) => ({ kind: AWARD_RECORD, key, values });
const BANK = { bankRouting: '900000016', bankAccount: '4471', bankAccountType: 'C' };

/** Someone with data for every program, someone hired in this pay period, and someone who changed agency. */
export function peopleDatabase() {
  const db = emptyDatabase();
  career(
    db,
    VETERAN,
    ['2024-01-14', { birthDate: '1980-08-20', scdLeave: '2012-06-01' }, STANDARD_ADDRESS],
    [
      '2025-01-12',
      { noa: '703', grade: '09', promotionNteDate: '2026-06-27' },
      { kind: DIRECT_DEPOSIT_RECORD, values: BANK },
    ],
    ['2025-04-06', { noa: '840' }, award('1', { noa: '840', awardAmount: 75_000, effectiveDate: '2025-04-06' })],
    ['2025-05-04', { noa: '846' }, award('2', { noa: '846', awardHours: 16, effectiveDate: '2025-05-04' })],
    ['2025-06-01', { noa: '002', previousSsn: '900009100', retainedGrade: '11', primarySkill: '210' }],
    ['2026-02-20', { noa: '317', authority: 'RPM', separationDate: '2026-02-20', adjustedSalary: 8_348_000 }],
  );
  career(db, NEWCOMER, ['2026-03-08', { lastName: 'OKAFOR' }]);
  const moved = { kind: ADDRESS_RECORD, values: { residenceLine1: '9 NEW STREET' } };
  career(
    db,
    MOVER,
    ['2024-01-14', { lastName: 'ZELLER', baseSalary: 4_000_000 }, STANDARD_ADDRESS],
    ['2025-01-12', { noa: '721', agency: '11', baseSalary: 5_000_000 }],
    ['2026-01-11', { noa: '894', baseSalary: 6_000_000 }, moved],
  );
  return db;
}
