import type Sqlite from 'better-sqlite3';

export type Parameter = string | number | null | Record<string, string | number | null>;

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
    return this.#prepared(sql).run(...parameters);
  }

  /** Runs an INSERT and gives the new row's id. */
  insert(sql: string, ...parameters: Parameter[]): number {
    return Number(this.run(sql, ...parameters).lastInsertRowid);
  }

  /** All or nothing. It takes the write lock first, so what it reads cannot go stale. Transactions nest. */
  transaction<Result>(work: () => Result): Result {
    return this.#transaction.immediate(work) as Result;
  }

  /** The same, but as part of the transaction under way if there is one, which spares a savepoint. */
  within<Result>(work: () => Result): Result {
    return this.connection.inTransaction ? work() : this.transaction(work);
  }

  close(): void {
    this.connection.close();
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
