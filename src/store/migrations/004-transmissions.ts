export const TRANSMISSIONS = `
CREATE TABLE transmission (
  id INTEGER PRIMARY KEY,
  kind TEXT NOT NULL,
  file TEXT NOT NULL,
  agency TEXT NOT NULL,
  poi TEXT NOT NULL,
  sign_on TEXT NOT NULL,
  received_on TEXT NOT NULL,
  transmitted INTEGER NOT NULL,
  received INTEGER NOT NULL,
  digest TEXT NOT NULL,
  report TEXT NOT NULL
) STRICT;
CREATE INDEX transmission_by_digest ON transmission (digest);
`;
