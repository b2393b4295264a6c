export const PAY = `
-- A keyed T&A gets its employee only in the pay run, since until then the accession can still be rolled back.
CREATE TABLE timecard (
  id INTEGER PRIMARY KEY,
  employee_id INTEGER REFERENCES employee,
  ssn TEXT NOT NULL,
  period TEXT NOT NULL,
  status TEXT NOT NULL,
  data TEXT NOT NULL
) STRICT;
CREATE UNIQUE INDEX timecard_by_employee ON timecard (employee_id, period);
CREATE INDEX unmatched_timecard ON timecard (ssn) WHERE employee_id IS NULL;
CREATE INDEX unpaid_timecard ON timecard (employee_id) WHERE status != 'paid';

CREATE TABLE payment (
  id INTEGER PRIMARY KEY,
  employee_id INTEGER NOT NULL REFERENCES employee,
  period TEXT NOT NULL,
  last_action INTEGER NOT NULL,
  last_record INTEGER NOT NULL,
  data TEXT NOT NULL,
  UNIQUE (employee_id, period)
) STRICT;

-- How far a period's pay run has got. It moves in the transaction that pays, so a rerun takes up from there.
CREATE TABLE pay_run (
  period TEXT PRIMARY KEY,
  last_employee INTEGER NOT NULL,
  paid INTEGER NOT NULL,
  gross INTEGER NOT NULL,
  net INTEGER NOT NULL
) STRICT;
`;
