import { type Invariant, invariant } from './invariant.ts';

const JSON_COLUMNS: readonly (readonly [table: string, key: string, column: string])[] = [
  ['document', 'id', 'fields'],
  ['document', 'id', 'remark_texts'],
  ['document', 'id', 'hcup'],
  ['action', 'id', 'state'],
  ['record', 'id', 'data'],
  ['master_record', 'key', 'data'],
  ['position', 'key', 'data'],
  ['undo', 'document_id', 'data'],
  ['table_change', 'id', 'row'],
  ['timecard', 'id', 'data'],
  ['payment', 'id', 'data'],
];

export const PAGES = invariant('file', "SELECT * FROM pragma_integrity_check WHERE integrity_check != 'ok'");

/** SQLite keeps no checksums, so a byte that changes inside a value shows only here. */
export const READABLE_VALUES: Invariant = invariant(
  'values',
  ...JSON_COLUMNS.map(
    ([table, key, column]) =>
      `SELECT format('The ${column} of ${table} %s cannot be read.', ${key}) FROM ${table} WHERE NOT json_valid(${column})`,
  ),
);

export const FOREIGN_KEYS = invariant(
  'references',
  `SELECT format('A row of %s%s refers to a missing %s.', "table", ' (' || rowid || ')', parent)
   FROM pragma_foreign_key_check`,
);

export const CALENDAR = invariant(
  'calendar',
  `SELECT 'There is no valid business date.'
   WHERE NOT EXISTS (SELECT 1 FROM calendar WHERE date(business_date) = business_date)`,
);
