/** The table 102 file: a record of 2,000 bytes for each appointment, to compare with an agency's own database. */

import type { Database } from '../../store/database.ts';
import { employeesAfter } from '../../store/employees.ts';
import { currentRecords } from '../../store/records.ts';
import { tablesOf } from '../../store/tables.ts';
import { layoutNamed } from '../layouts.ts';
import { recordOf } from './fitting.ts';
import { personnelData } from './personnel.ts';

export const EMPLOYEE_FILE = '102';

const EMPLOYEES_AT_A_TIME = 500;

interface EmployeeFileOptions {
  readonly agency?: string;
  /** Told of each value that its field cannot hold. */
  warn(message: string): void;
}

export function* employeeRecords(db: Database, { agency, warn }: EmployeeFileOptions): Generator<string> {
  const layout = layoutNamed(`TMGT-${EMPLOYEE_FILE}-2004`);
  const tables = tablesOf(db);
  let written = 0;
  let after: number | undefined = 0;
  while (after !== undefined) {
    const employees = employeesAfter(db, after, EMPLOYEES_AT_A_TIME);
    for (const { id, state } of employees) {
      if (agency && state.agency !== agency) continue;
      written++;
      yield recordOf(layout, personnelData(tables, state, currentRecords(db, id)), warn);
    }
    after = employees.at(-1)?.id;
  }
  if (written === 0) warn(`There are no employees${agency ? ` in agency ${agency}` : ''}.`);
}
