import type { Job } from '../cycle/job.ts';
import { enter } from '../cycle/life-cycle.ts';
import { pinePass } from '../cycle/pine.ts';
import type { Entry, Values } from '../domain/dictionary.ts';
import { toKeyedText } from '../domain/keying.ts';
import { payPeriodOf } from '../domain/pay-period.ts';
import { careerConditional } from '../edits/examples/personnel-actions.ts';
import { STANDARD_ADDRESS, STANDARD_POSITION } from '../edits/examples/standard-employee.ts';
import { setBusinessDate } from '../store/calendar.ts';
import type { Database } from '../store/database.ts';
import { saveMasterRecord, savePosition } from '../store/positions.ts';
import { addSampleAccounts } from './accounts.ts';

export const SAMPLE_BUSINESS_DATE = '2026-03-09';

export interface SampleOptions {
  readonly employees?: number;
  readonly seed?: number;
}

const OFFICE = { department: 'AG', agency: '90', poi: '5317' };
const POSITION_OFFICE = { positionDepartment: 'AG', positionAgency: '90', positionPoi: '5317' };

function establish(db: Database, master: Values, seats: number): void {
  const values = { ...STANDARD_POSITION, ...POSITION_OFFICE, ...master };
  saveMasterRecord(db, values);
  for (let seat = 1; seat <= seats; seat++)
    savePosition(db, { ...values, positionNumber: String(seat).padStart(8, '0') });
}

/** Builds the sample agency in an empty database. */
export function* sampleAgency(db: Database, _options: SampleOptions = {}): Job {
  addSampleAccounts(db);
  establish(db, { masterRecordNumber: 'T00007', grade: '07' }, 100);
  establish(db, { masterRecordNumber: 'T00009', grade: '09' }, 20);
  function* key(on: string, type: string, fields: Entry): Job {
    setBusinessDate(db, on);
    const header = { ...OFFICE, ssn: '900000002', payPeriod: payPeriodOf(on).number, effectiveDate: on };
    enter(db, { type, fields: toKeyedText({ ...fields, ...header }) }, 'SETUP');
    yield* pinePass(db);
  }
  const hired = '2024-10-06';
  const dated = Object.entries(careerConditional.fields).map(([name, value]) => [
    name,
    value === '2026-03-08' ? hired : value,
  ]);
  const position = { ...POSITION_OFFICE, masterRecordNumber: 'T00007', positionNumber: '00000100' };
  yield* key(hired, '063', {
    ...Object.fromEntries(dated),
    ...position,
    lastName: 'CALLOWAY',
    firstName: 'JORDAN',
    baseSalary: 4_196_600,
  });
  yield* key(hired, '349', STANDARD_ADDRESS.values);
  const step = { authDate: '2025-10-05', noa: '893', authority: 'Q7M', step: '02', scdWgi: '2025-10-05' };
  yield* key('2025-10-05', '063', { ...step, baseSalary: 4_410_200 });
  yield* key('2026-01-11', '063', { authDate: '2026-01-11', noa: '894', authority: 'QWM', baseSalary: 4_454_300 });
  setBusinessDate(db, SAMPLE_BUSINESS_DATE);
}
