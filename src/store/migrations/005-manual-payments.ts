export const MANUAL_PAYMENTS = `
-- What SPPS has paid. It names no employee, since an advance may go to someone whose accession has not applied.
CREATE TABLE manual_payment (
  id INTEGER PRIMARY KEY,
  ssn TEXT NOT NULL,
  agency TEXT NOT NULL,
  period TEXT NOT NULL,
  posted INTEGER NOT NULL DEFAULT 0,
  data TEXT NOT NULL,
  UNIQUE (ssn, agency, period)
) STRICT;

CREATE INDEX retirement_case ON record (employee_id) WHERE kind = 'retirement';
`;
