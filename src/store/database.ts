import type Sqlite from 'better-sqlite3';
import { isLocked } from './failures.ts';

export type Parameter = string | number | null | Record<string, string | number | null>;

/** Stops this thread. SQLite is synchronous, so a wait for its lock has to be too. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** An open database. Only the modules of this folder call its SQL methods. */
export class Database {
  readonly connection: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement>();
  readonly #transaction: Sqlite.Transaction<(work: () => unknown) => unknown>;

  constructor(connection: Sqlite.Database) {
    this.connection = connection;
    this.#transaction = connection.transaction((work: () => unknown) => work());
  }

  /** The path, or nothing for a private database in memory. */
  get file(): string | undefined {
    return this.connection.memory ? undefined : this.connection.name;
  }

  one<Row>(sql: string, ...parameters: Parameter[]): Row | undefined {
    return this.#prepared(sql).get(...parameters) as Row | undefined;
  }

  all<Row>(sql: string, ...parameters: Parameter[]): Row[] {
    return this.#prepared(sql).all(...parameters) as Row[];
  }

  run(sql: string, ...parameters: Parameter[]): Sqlite.RunResult {
    const statement = this.#prepared(sql);
    return this.connection.inTransaction
      ? statement.run(...parameters)
      : this.transaction(() => statement.run(...parameters));
  }

  /** Runs an INSERT and gives the new row's id. */
  insert(sql: string, ...parameters: Parameter[]): number {
    return Number(this.run(sql, ...parameters).lastInsertRowid);
  }

  /** All or nothing. It takes the write lock first, so what it reads cannot go stale. Transactions nest. */
  transaction<Result>(work: () => Result): Result {
    if (this.connection.inTransaction) return this.#transaction(work) as Result;
    this.#begin();
    try {
      const result = work();
      this.#prepared('COMMIT').run();
      return result;
    } finally {
      if (this.connection.inTransaction) this.#prepared('ROLLBACK').run();
    }
  }

  /** The same, but as part of the transaction under way if there is one, which spares a savepoint. */
  within<Result>(work: () => Result): Result {
    return this.connection.inTransaction ? work() : this.transaction(work);
  }

  /** Runs every step of a generator in one transaction, which is committed only if `keep` accepts the result. */
  *throughout<Step, Result>(
    steps: Generator<Step, Result>,
    keep: (result: Result) => boolean,
  ): Generator<Step, Result> {
    this.#begin();
    try {
      const result = yield* steps;
      if (keep(result)) this.#prepared('COMMIT').run();
      return result;
    } finally {
      if (this.connection.inTransaction) this.#prepared('ROLLBACK').run();
    }
  }

  /** Several queries as of one moment, which also spares each the cost of taking the read lock. */
  reading<Result>(work: () => Result): Result {
    if (this.connection.inTransaction) return work();
    this.#prepared('BEGIN').run();
    try {
      return work();
    } finally {
      if (this.connection.inTransaction) this.#prepared('COMMIT').run();
    }
  }

  close(): void {
    this.connection.close();
  }

  /** SQLite's own wait backs off to a tenth of a second, and so would miss the short gaps that a batch job leaves. */
  #begin(): void {
    const patience = Number(this.connection.pragma('busy_timeout', { simple: true }));
    const deadline = Date.now() + patience;
    this.connection.exec('PRAGMA busy_timeout = 0');
    try {
      while (!this.connection.inTransaction) {
        try {
          this.#prepared('BEGIN IMMEDIATE').run();
        } catch (error) {
          if (!isLocked(error) || Date.now() > deadline) throw error;
          pause(1);
        }
      }
    } finally {
      this.connection.exec(`PRAGMA busy_timeout = ${patience}`);
    }
  }

  #prepared(sql: string): Sqlite.Statement {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = this.connection.prepare(sql);
      this.#statements.set(sql, statement);
    }
    return statement;
  }
}
