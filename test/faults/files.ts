import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { finish } from '../../src/cycle/job.ts';
import { sampleAgency } from '../../src/sample/sample-agency.ts';
import { checkDatabase } from '../../src/store/check/index.ts';
import { openDatabase, privateDatabase, snapshotOf } from '../../src/store/database-file.ts';
import { shippedPath } from '../../src/store/shipped-files.ts';

export const PROGRAM = shippedPath('dist/main.js');

let snapshot;

/** A private copy of the sample agency with 30 people, which is quick to build, copy and compare. */
export function smallAgency() {
  if (!snapshot) {
    const db = privateDatabase();
    finish(sampleAgency(db, { employees: 30 }));
    snapshot = snapshotOf(db);
  }
  return privateDatabase(snapshot);
}

/** An empty folder that goes when the test ends. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'nfc3270-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A database as a file, alone in a scratch folder. */
export function onDisk(db = smallAgency()) {
  const folder = scratchFolder();
  const file = join(folder, 'agency.db');
  writeFileSync(file, snapshotOf(db));
  openDatabase(file).close();
  return { folder, file };
}

export function opened(file) {
  const db = openDatabase(file);
  onTestFinished(() => db.close());
  return db;
}

export const faultsIn = (db) => finish(checkDatabase(db)).flatMap(({ faults }) => faults);

export const nfc3270 = (words, options = {}) =>
  spawnSync(process.execPath, [PROGRAM, ...words], { encoding: 'utf8', ...options });

/** The same, but this process goes on meanwhile. */
export function start(words, nodeOptions = [], options = {}) {
  const child = spawn(process.execPath, [...nodeOptions, PROGRAM, ...words], options);
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (text) => (output[stream] += text));
  return { child, ended: once(child, 'close').then(([status, signal]) => ({ status, signal, ...output })) };
}

/** What a clock on the wall, and not the work done, decides. */
const WALL_CLOCK = /^(clock_time|report)$/;

/** Every row of every table, for comparing one database with another. */
export function contentsOf(db) {
  const tables = db.all("SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY name");
  const asText = (row) => JSON.stringify(row, (column, value) => (WALL_CLOCK.test(column) ? undefined : value));
  return Object.fromEntries(tables.map(({ name }) => [name, db.all(`SELECT * FROM "${name}"`).map(asText)]));
}

/** A few rows that only one of two databases has. Comparing whole tables would bury them. */
export function differences(found, wanted) {
  const only = (side, rows, others) => {
    const known = new Set(others);
    return rows
      .filter((row) => !known.has(row))
      .slice(0, 2)
      .map((row) => `${side}: ${row.slice(0, 300)}`);
  };
  return Object.keys(wanted).flatMap((table) => [
    ...only(`extra in ${table}`, found[table], wanted[table]),
    ...only(`missing from ${table}`, wanted[table], found[table]),
  ]);
}

/** A new address for the fixed employee 900000002. */
export const MOVE = {
  type: '349',
  fields: {
    ssn: '900000002',
    department: 'AG',
    agency: '90',
    poi: '5317',
    payPeriod: '05',
    residenceLine1: '12 ELM ST',
    residenceCity: 'WASHINGTON',
    residenceState: 'DC',
    residenceZip: '20001',
  },
};
