import { pick, type Values } from '../domain/dictionary.ts';
import { INDIVIDUAL_FIELDS, MASTER_FIELDS, masterKeyOf, type Position, positionKeyOf } from '../domain/position.ts';
import type { Database } from './database.ts';

export function findMasterRecord(db: Database, key: Values): Values | undefined {
  const row = db.one<{ data: string }>('SELECT data FROM master_record WHERE key = ?', masterKeyOf(key));
  return row && JSON.parse(row.data);
}

export function findPosition(db: Database, key: Values): Position | undefined {
  const row = db.one<{ master: string; individual: string; incumbent: number | null }>(
    `SELECT master_record.data AS master, position.data AS individual, employee.id AS incumbent
     FROM position JOIN master_record ON master_record.key = master_key
     LEFT JOIN employee ON position_key = position.key WHERE position.key = ?`,
    positionKeyOf(key),
  );
  if (!row) return undefined;
  return {
    values: Object.assign(JSON.parse(row.master), JSON.parse(row.individual)),
    incumbent: row.incumbent ?? undefined,
  };
}

/** Adds or replaces the master record that the values' key names, keeping only a master record's elements. */
export function saveMasterRecord(db: Database, values: Values): void {
  db.run(
    'INSERT INTO master_record VALUES (?, ?) ON CONFLICT DO UPDATE SET data = excluded.data',
    masterKeyOf(values),
    JSON.stringify(pick(values, MASTER_FIELDS)),
  );
}

/** The same for an individual position, whose master record must exist. */
export function savePosition(db: Database, values: Values): void {
  db.run(
    'INSERT INTO position VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET data = excluded.data',
    positionKeyOf(values),
    masterKeyOf(values),
    JSON.stringify(pick(values, INDIVIDUAL_FIELDS)),
  );
}
