import { APPLICATIONS } from '../apps/catalog.ts';
import { warning } from '../apps/signon/warning.ts';
import { Session, type SessionOptions } from '../host/session.ts';
import type { Database } from '../store/database.ts';
import type { Connect } from '../terminal/protocol.ts';

/** The whole host on one database, for any front end to connect to. */
export const mainframe =
  (db: Database, options: Partial<SessionOptions> = {}): Connect =>
  (display) =>
    new Session({ db, applications: APPLICATIONS, start: warning, ...options }, display);
