import { APPLICATIONS } from '../apps/catalog.ts';
import { warning } from '../apps/signon/warning.ts';
import { type Application, Session, type SessionOptions } from '../host/session.ts';
import type { Database } from '../store/database.ts';
import type { Connect } from '../terminal/protocol.ts';
import { trainApplication } from '../training/application.ts';

/** TRAIN is built on the other applications, so it joins them here. It comes first, where a newcomer's cursor is. */
export const applications = (lessons?: string): Application[] => [trainApplication(lessons), ...APPLICATIONS];

/** The whole host on one database, for any front end to connect to. */
export const mainframe =
  (db: Database, options: Partial<SessionOptions> = {}): Connect =>
  (display) =>
    new Session({ db, applications: applications(), start: warning, ...options }, display);
