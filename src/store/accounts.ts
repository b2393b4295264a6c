import type { Account } from '../domain/account.ts';
import { PUBLISHED_PASSWORD } from '../domain/account.ts';
import type { Database } from './database.ts';
import { hashPassword, hashPasswordNow, passwordMatches } from './passwords.ts';

type Row = { id: string; permissions: string; offices: string; hash: string };

const words = (text: string): string[] => text.split(' ').filter(Boolean);
const fromRow = ({ id, permissions, offices }: Row): Account => ({
  id,
  permissions: words(permissions),
  offices: words(offices),
});

const rowOf = (db: Database, id: string): Row | undefined =>
  db.one('SELECT id, permissions, offices, password_hash AS hash FROM account WHERE id = ?', id);

export function findAccount(db: Database, id: string): Account | undefined {
  const row = rowOf(db, id);
  return row && fromRow(row);
}

export function addAccount(db: Database, { id, permissions, offices }: Account, password: string): void {
  const published = Number(password === PUBLISHED_PASSWORD);
  db.run(
    'INSERT INTO account VALUES (?, ?, ?, ?, ?)',
    id,
    hashPasswordNow(password),
    published,
    permissions.join(' '),
    offices.join(' '),
  );
}

export async function setPassword(db: Database, id: string, password: string): Promise<void> {
  const hash = await hashPassword(password);
  const published = Number(password === PUBLISHED_PASSWORD);
  db.run('UPDATE account SET password_hash = ?, has_published_password = ? WHERE id = ?', hash, published, id);
}

/** The account, if the password is its own. An unknown ID takes as long as a wrong password. */
export async function authenticate(db: Database, id: string, password: string): Promise<Account | undefined> {
  const row = rowOf(db, id);
  return (await passwordMatches(password, row?.hash)) && row ? fromRow(row) : undefined;
}

export const accountsWithPublishedPassword = (db: Database): string[] =>
  db.all<{ id: string }>('SELECT id FROM account WHERE has_published_password ORDER BY id').map(({ id }) => id);
