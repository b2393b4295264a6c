/** A pass over mixed documents with every edit on, beside bare better-sqlite3 writing the rows that the pass wrote. */

import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { report, scratchFolder } from './figures.ts';
import { measured, withReleasedDocuments } from './workload.ts';

const LARGE = Number(process.env.DOCUMENTS ?? 100_000);
const SMALL = LARGE / 10;
const PER_TRANSACTION = 100;
const folder = scratchFolder();

/** Each table that a pass writes, with the query for one document's rows there. */
const WRITTEN = {
  employee: 'SELECT employee.* FROM action JOIN employee ON employee.id = employee_id WHERE document_id = ?',
  action: 'SELECT * FROM action WHERE document_id = ?',
  record: 'SELECT * FROM record WHERE document_id = ?',
  document: 'SELECT * FROM document WHERE id = ?',
  document_move: 'SELECT * FROM document_move WHERE document_id = ? AND version > 1',
};

function upsertInto(db, table) {
  const columns = db.pragma(`table_info(${table})`).map(({ name }) => name);
  const changes = columns.slice(1).map((name) => `${name} = excluded.${name}`);
  return db.prepare(`INSERT INTO ${table} VALUES (${columns.map(() => '?')}) ON CONFLICT DO UPDATE SET ${changes}`);
}

/** Same file, indexes, sync and transaction size. Only the writing is timed. */
function bareSeconds(before, after) {
  const [target, source] = [new Sqlite(before), new Sqlite(after)];
  target.pragma('synchronous = FULL');
  source.exec('CREATE INDEX a ON action (document_id); CREATE INDEX r ON record (document_id)');
  const tables = Object.entries(WRITTEN).map(([table, sql]) => [source.prepare(sql).raw(), upsertInto(target, table)]);
  const ids = target
    .prepare(
      "SELECT id FROM document WHERE stage = 'released' ORDER BY effective_date, type != '063', type != '349', id",
    )
    .pluck()
    .all();
  const write = target.transaction((rows) => {
    for (const [upsert, row] of rows) upsert.run(row);
  });
  let elapsed = 0;
  for (let done = 0; done < ids.length; done += PER_TRANSACTION) {
    const rows = ids
      .slice(done, done + PER_TRANSACTION)
      .flatMap((id) => tables.flatMap(([select, upsert]) => select.all(id).map((row) => [upsert, row])));
    const started = performance.now();
    write(rows);
    elapsed += performance.now() - started;
  }
  return elapsed / 1000;
}

function pass(count) {
  const file = withReleasedDocuments(join(folder, `${count}.db`), count);
  copyFileSync(file, `${file}.before`);
  const run = measured('run', 'pine', '--format', 'json', '--db', file);
  console.log(`  ${run.stdout.trim()}`);
  return { ...run, file };
}

const [small, large] = [pass(SMALL), pass(LARGE)];
report(
  [`${LARGE} documents`, large.seconds],
  ['bare writes', bareSeconds(`${large.file}.before`, large.file)],
  's',
  'at most 8x',
);
report([`${LARGE} documents`, large.seconds], [`${SMALL}`, small.seconds], 's', 'at most 12x');
report(['peak memory', large.megabytes], [`at ${SMALL}`, small.megabytes], 'MB', 'under 500 MB');
