import type { Database } from '../database.ts';

/** Something that holds in every sound database. */
export interface Invariant {
  readonly name: string;
  /** A sentence for each place where it does not hold. They are read one at a time, as there may be millions. */
  faults(db: Database): Iterable<string>;
}

/** An invariant whose queries each select the sentences. */
export const invariant = (name: string, ...queries: string[]): Invariant => ({
  name,
  *faults({ connection }) {
    for (const sql of queries) yield* connection.prepare<[], string>(sql).pluck().iterate();
  },
});
