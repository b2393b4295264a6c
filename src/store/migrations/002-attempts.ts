export const ATTEMPTS = `
-- The account is no foreign key: a class's results outlive the accounts that earned them.
CREATE TABLE attempt (
  id INTEGER PRIMARY KEY,
  account TEXT NOT NULL,
  lesson TEXT NOT NULL,
  mode TEXT NOT NULL,
  score INTEGER NOT NULL,
  passed INTEGER NOT NULL,
  passes INTEGER NOT NULL,
  seconds INTEGER NOT NULL,
  messages TEXT NOT NULL,
  finished_at INTEGER NOT NULL
) STRICT;
CREATE INDEX attempt_by_account ON attempt (account);
`;
