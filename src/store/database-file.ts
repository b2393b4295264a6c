import { closeSync, existsSync, mkdirSync, openSync, readSync, renameSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { Refusal } from '../domain/refusal.ts';
import { Database } from './database.ts';
import { MIGRATIONS } from './migrations.ts';

// Importing a CommonJS package makes Node parse it for its exports first, which slows every start.
export const SqliteConnection: typeof Sqlite = createRequire(import.meta.url)('better-sqlite3');

/** `NFC3` in ASCII, kept in the SQLite header. */
const APPLICATION_ID = 0x4e464333;
const HEADER = { size: 100, magic: 'SQLite format 3\0', formatAt: 60, applicationIdAt: 68 };

/** An empty file, as `mktemp` leaves, holds nothing to lose and counts as absent. */
export const databaseExists = (file: string): boolean => existsSync(file) && statSync(file).size > 0;

/** Read by hand, because merely opening a file with SQLite can write to it. */
function headerOf(file: string): Buffer {
  const header = Buffer.alloc(HEADER.size);
  if (!statSync(file).isFile()) return header;
  const descriptor = openSync(file, 'r');
  readSync(descriptor, header);
  closeSync(descriptor);
  return header;
}

function requireOurs(file: string): Buffer {
  const header = headerOf(file);
  if (
    header.toString('latin1', 0, 16) === HEADER.magic &&
    header.readInt32BE(HEADER.applicationIdAt) === APPLICATION_ID
  ) {
    return header;
  }
  throw new Refusal(`${file} is not an nfc3270 database, so it was left alone. Name another file with --db.`);
}

function requireKnownFormat(file: string, format: number): void {
  if (format <= MIGRATIONS.length) return;
  throw new Refusal(
    `${file} was made by a newer nfc3270 (format ${format}; this one reads up to ${MIGRATIONS.length}), so it was left alone. Upgrade nfc3270, or name another file with --db.`,
  );
}

function migrated(connection: Sqlite.Database): Database {
  const db = new Database(connection);
  const format = (): number => Number(connection.pragma('user_version', { simple: true }));
  requireKnownFormat(connection.name, format());
  connection.pragma('foreign_keys = ON');
  if (format() < MIGRATIONS.length) {
    db.transaction(() => {
      for (const migration of MIGRATIONS.slice(format())) connection.exec(migration);
      connection.pragma(`user_version = ${MIGRATIONS.length}`);
      connection.pragma(`application_id = ${APPLICATION_ID}`);
    });
  }
  return db;
}

export function openDatabase(file: string): Database {
  requireKnownFormat(file, requireOurs(file).readInt32BE(HEADER.formatAt));
  const connection = new SqliteConnection(file, { fileMustExist: true });
  connection.pragma('journal_mode = WAL');
  connection.pragma('synchronous = FULL');
  return migrated(connection);
}

/** A database that lives and dies with the process: empty, or a copy of a snapshot. */
export const privateDatabase = (snapshot?: Buffer): Database => migrated(new SqliteConnection(snapshot ?? ':memory:'));

export const snapshotOf = (db: Database): Buffer => db.connection.serialize();

/** Builds beside the target and renames, so that an interrupted build leaves no half-made database. */
export function createDatabase(file: string, fill: (db: Database) => void, { replace = false } = {}): void {
  if (databaseExists(file)) requireOurs(file);
  mkdirSync(dirname(file), { recursive: true });
  const draft = `${file}-new-${process.pid}`;
  try {
    const connection = new SqliteConnection(draft);
    try {
      connection.pragma('journal_mode = MEMORY');
      connection.pragma('synchronous = OFF');
      fill(migrated(connection));
      connection.pragma('synchronous = FULL');
      connection.pragma('journal_mode = WAL');
    } finally {
      connection.close();
    }
    // Another process may have built the same file meanwhile, and may already be working in it.
    if (databaseExists(file) && !replace) return;
    for (const suffix of ['-wal', '-shm']) rmSync(file + suffix, { force: true });
    renameSync(draft, file);
  } finally {
    for (const suffix of ['', '-lock']) rmSync(draft + suffix, { force: true });
  }
}
