import { INDEXED, indexedColumns } from '../employees.ts';
import { type Invariant, invariant } from './invariant.ts';

const COLUMNS = INDEXED.split(', ');
const POSITION_AT = COLUMNS.indexOf('position_key');

type Row = [id: number, state: string, ...indexed: (string | number | null)[]];

export const HISTORY = invariant(
  'history',
  `SELECT format('Employee %d (SSN %s) does not point at their newest action.', id, ssn) FROM employee
   WHERE action_id IS NULL OR action_id IS NOT (SELECT max(id) FROM action WHERE employee_id = employee.id)`,
  `SELECT format('Action %d replaces %d, which is no earlier action of employee %d.', id, replaces, employee_id)
   FROM action WHERE replaces IS NOT NULL AND NOT EXISTS (SELECT 1 FROM action AS earlier
     WHERE earlier.id = action.replaces AND earlier.id < action.id AND earlier.employee_id = action.employee_id)`,
);

/** The position column is unique, so while the index agrees with history no position has two incumbents. */
export const EMPLOYEE_INDEX: Invariant = {
  name: 'employees',
  *faults(db) {
    const sql = `SELECT employee.id, state, ${INDEXED} FROM employee JOIN action ON action.id = action_id`;
    for (const [id, state, ...indexed] of db.connection.prepare<[], Row>(sql).raw().iterate()) {
      const due = indexedColumns(JSON.parse(state));
      const wrong = COLUMNS.filter((_, at) => indexed[at] !== due[at]);
      if (wrong.length === 0) continue;
      yield `Employee ${id} (SSN ${due[0]}) is indexed with another ${wrong.join(', ')} than their history gives.`;
      const position = due[POSITION_AT] ?? null;
      const other = db.one<{ id: number }>('SELECT id FROM employee WHERE position_key = ? AND id != ?', position, id);
      if (other) yield `Position ${position} has two incumbents, employees ${other.id} and ${id}.`;
    }
  },
};
