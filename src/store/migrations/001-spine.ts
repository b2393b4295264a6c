export const SPINE = `
CREATE TABLE calendar (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  business_date TEXT NOT NULL,
  finished_passes INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE account (
  id TEXT PRIMARY KEY,
  password_hash TEXT NOT NULL,
  has_published_password INTEGER NOT NULL,
  permissions TEXT NOT NULL,
  offices TEXT NOT NULL
) STRICT;

-- Wrong passwords in a row, for any ID that was typed, and the time of the last.
CREATE TABLE sign_on_failure (
  id_digest TEXT PRIMARY KEY,
  failures INTEGER NOT NULL,
  clock_time INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

-- Only an instructor's changes: the rest of each TMGT table ships with the program. A null row is a deletion.
CREATE TABLE table_change (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  table_id TEXT NOT NULL,
  key TEXT NOT NULL,
  row TEXT,
  UNIQUE (table_id, key)
) STRICT;

CREATE TABLE document (
  id INTEGER PRIMARY KEY,
  version INTEGER NOT NULL,
  type TEXT NOT NULL,
  ssn TEXT NOT NULL,
  agency TEXT NOT NULL,
  poi TEXT NOT NULL,
  stage TEXT NOT NULL,
  ready INTEGER NOT NULL,
  effective_date TEXT NOT NULL,
  period TEXT NOT NULL,
  passes INTEGER NOT NULL,
  last_pass INTEGER NOT NULL,
  releases TEXT NOT NULL,
  messages TEXT NOT NULL,
  entered_by TEXT NOT NULL,
  entered_on TEXT NOT NULL,
  remark_texts TEXT,
  hcup TEXT,
  fields TEXT NOT NULL
) STRICT;
CREATE INDEX finished_document ON document (period, stage, agency, poi) WHERE stage IN ('applied', 'deleted');
CREATE INDEX document_by_ssn ON document (ssn);
CREATE INDEX document_by_package ON document (hcup ->> 'packageId') WHERE hcup IS NOT NULL;
CREATE INDEX document_by_stage ON document (stage, ssn) WHERE stage NOT IN ('applied', 'deleted');

CREATE TABLE document_move (
  document_id INTEGER NOT NULL REFERENCES document,
  version INTEGER NOT NULL,
  stage TEXT NOT NULL,
  moved_by TEXT NOT NULL,
  business_date TEXT NOT NULL,
  clock_time INTEGER NOT NULL,
  PRIMARY KEY (document_id, version)
) STRICT, WITHOUT ROWID;

-- Why PINE or PEPL last failed on a document, in the program's own words.
CREATE TABLE document_failure (document_id INTEGER PRIMARY KEY REFERENCES document, cause TEXT NOT NULL) STRICT;

-- What this period's documents changed outside history, for a rollback to put back.
CREATE TABLE undo (document_id INTEGER PRIMARY KEY REFERENCES document, data TEXT NOT NULL) STRICT;

CREATE TABLE puller (
  id INTEGER PRIMARY KEY,
  ssn TEXT NOT NULL,
  agency TEXT NOT NULL,
  poi TEXT NOT NULL,
  action_type TEXT NOT NULL,
  pay_period TEXT NOT NULL,
  document_type TEXT NOT NULL,
  entered_by TEXT NOT NULL,
  UNIQUE (ssn, agency, poi, action_type, pay_period, document_type)
) STRICT;

CREATE TABLE master_record (key TEXT PRIMARY KEY, data TEXT NOT NULL) STRICT, WITHOUT ROWID;

CREATE TABLE position (
  key TEXT PRIMARY KEY,
  master_key TEXT NOT NULL REFERENCES master_record,
  data TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- An index over history: every column but the id is copied from the state that the newest action left.
CREATE TABLE employee (
  id INTEGER PRIMARY KEY,
  ssn TEXT NOT NULL,
  agency TEXT NOT NULL,
  poi TEXT NOT NULL,
  last_name TEXT NOT NULL,
  first_name TEXT NOT NULL,
  middle_name TEXT NOT NULL,
  separated INTEGER NOT NULL,
  position_key TEXT UNIQUE REFERENCES position,
  next_milestone TEXT,
  action_id INTEGER,
  action_period TEXT
) STRICT;
CREATE INDEX employee_by_ssn ON employee (ssn);
-- It holds all that a page of the roster shows, which would otherwise be scattered over the file.
CREATE INDEX employee_by_name ON employee (last_name, first_name, middle_name, id, ssn, agency, action_period);
CREATE INDEX employee_by_office ON employee (agency, poi, last_name, first_name, middle_name);

CREATE TABLE action (
  id INTEGER PRIMARY KEY,
  employee_id INTEGER NOT NULL REFERENCES employee,
  document_id INTEGER REFERENCES document,
  effective_date TEXT NOT NULL,
  applied_on TEXT NOT NULL,
  period TEXT NOT NULL,
  replaces INTEGER,
  previous_ssn TEXT,
  state TEXT NOT NULL
) STRICT;
CREATE INDEX action_by_employee ON action (employee_id);
CREATE INDEX action_by_previous_ssn ON action (previous_ssn) WHERE previous_ssn IS NOT NULL;

CREATE TABLE record (
  id INTEGER PRIMARY KEY,
  employee_id INTEGER NOT NULL REFERENCES employee,
  document_id INTEGER REFERENCES document,
  kind TEXT NOT NULL,
  key TEXT NOT NULL,
  effective_date TEXT NOT NULL,
  period TEXT NOT NULL,
  ended INTEGER NOT NULL,
  data TEXT NOT NULL
) STRICT;
CREATE INDEX record_by_employee ON record (employee_id, kind);

CREATE TABLE notice (
  ssn TEXT NOT NULL,
  message TEXT NOT NULL,
  agency TEXT NOT NULL,
  poi TEXT NOT NULL,
  posted_on TEXT NOT NULL,
  PRIMARY KEY (ssn, message)
) STRICT, WITHOUT ROWID;
`;
