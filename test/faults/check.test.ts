import { closeSync, openSync, writeSync } from 'node:fs';
import { expect, test } from 'vitest';
import { finishPayPeriod } from '../../src/cycle/business-day.ts';
import { finish } from '../../src/cycle/job.ts';
import { checkDatabase } from '../../src/store/check/index.ts';
import { faultsIn, nfc3270, onDisk, opened, smallAgency } from './files.ts';

const employee = (ssn) => `(SELECT id FROM employee WHERE ssn = '${ssn}')`;
const NEWEST = `(SELECT action_id FROM employee WHERE ssn = '900000002')`;
const ACCESSION = `(SELECT document_id FROM action WHERE employee_id = ${employee('900000002')} ORDER BY id LIMIT 1)`;
const PAYMENT = '(SELECT max(id) FROM payment)';
const KEY_OF_ANOTHER = `(SELECT state FROM action JOIN employee ON action_id = action.id WHERE ssn = '900000003')`;

function spoiled(sql) {
  const db = smallAgency();
  db.connection.exec(`PRAGMA foreign_keys = OFF; ${sql}`);
  return db;
}

test('the sample agency is sound at every step of a pay period', () => {
  const db = smallAgency();
  finish(finishPayPeriod(db), () => expect(faultsIn(db)).toEqual([]));
  expect(faultsIn(db)).toEqual([]);
});

test.each([
  [`UPDATE action SET state = '{"ssn' WHERE id = 3`, 'The state of action 3 cannot be read.'],
  ['DELETE FROM master_record', 'A row of position refers to a missing master_record.'],
  ["UPDATE calendar SET business_date = 'MONDAY'", 'no valid business date'],
  ["UPDATE employee SET action_id = action_id - 1 WHERE ssn = '900000002'", '900000002) does not point at'],
  [`UPDATE action SET replaces = id WHERE id = ${NEWEST}`, 'which is no earlier action'],
  ["UPDATE employee SET last_name = 'X', separated = 1 WHERE ssn = '900000002'", 'another last_name, separated than'],
  [`UPDATE action SET state = ${KEY_OF_ANOTHER} WHERE id = ${NEWEST}`, 'has two incumbents'],
  ["UPDATE document SET stage = 'lost' WHERE id = 1", 'is in no known place: lost'],
  ["UPDATE document SET stage = 'released', ready = 0 WHERE id = 1", 'no pass will read it'],
  [`UPDATE document SET ready = 1 WHERE id = ${ACCESSION}`, 'is applied, but waits for a pass'],
  ["UPDATE document SET ssn = '900009999' WHERE id = 1", 'is filed under another SSN'],
  ["UPDATE document SET stage = 'future' WHERE stage = 'suspended'", 'is future, but its move log does not end'],
  ['DELETE FROM document_move WHERE document_id = 1 AND version = 1', 'another number of moves'],
  [`UPDATE document SET stage = 'deleted' WHERE id = ${ACCESSION}`, 'is deleted, but has left a history row'],
  ["UPDATE document SET stage = 'deleted' WHERE type = '349'", 'has left a payroll record'],
  ["INSERT INTO undo SELECT id, '{}' FROM document WHERE stage = 'future'", 'has left changes to roll back'],
  [`UPDATE action SET document_id = NULL WHERE document_id = ${ACCESSION}`, 'is applied, but is not in history'],
  [`UPDATE action SET document_id = ${ACCESSION} WHERE id = ${NEWEST}`, 'has applied more than once'],
  [`UPDATE payment SET data = json_set(data, '$.earnings[0].amount', 1) WHERE id = ${PAYMENT}`, 'sum of its earnings'],
  [`UPDATE payment SET data = json_remove(data, '$.deductions[0]') WHERE id = ${PAYMENT}`, 'less its deductions'],
  [`UPDATE payment SET data = json_set(data, '$.net', -1) WHERE id = ${PAYMENT}`, 'is less than nothing'],
  [`UPDATE payment SET period = '2031-01-05' WHERE id = ${PAYMENT}`, 'was made by no pay run'],
  [`DELETE FROM payment WHERE id = ${PAYMENT}`, 'does not add up to its payments'],
])('%s', (sql, fault) => {
  expect(faultsIn(spoiled(sql))).toContainEqual(expect.stringContaining(fault));
});

test('a flood of faults is counted, and only the first hundred are kept', () => {
  const db = spoiled("UPDATE payment SET data = json_set(data, '$.earnings', json('[]'))");
  const [{ count, faults }] = finish(checkDatabase(db));
  expect([count, faults.length]).toEqual([db.one('SELECT count(*) AS paid FROM payment').paid, 100]);
});

test('the command passes a sound database, even while another program holds the write lock', () => {
  const { file } = onDisk();
  opened(file).connection.exec("BEGIN IMMEDIATE; UPDATE employee SET last_name = 'X'");
  expect(nfc3270(['check', '--db', file])).toMatchObject({ status: 0, stdout: `${file} is sound.\n` });
});

test('the command names each fault, as harmless text, and exits 1', () => {
  const { file } = onDisk(spoiled("UPDATE document SET ssn = char(27) || '[2J' WHERE id <= 2"));
  const { status, stdout, stderr } = nfc3270(['check', '--db', file]);
  expect(stdout).toMatch(/^(documents: Document \d \(type \d+, SSN {2}\[2J\) is filed under .*\n){2}$/);
  expect([status, stderr]).toEqual([1, expect.stringContaining('has 2 faults')]);
  expect(JSON.parse(nfc3270(['check', '--db', file, '--format', 'json']).stdout)).toMatchObject({
    sound: false,
    findings: [{ check: 'documents', count: 2 }],
  });
});

test('a page of noise in the middle of the file is found', () => {
  const { file } = onDisk();
  const descriptor = openSync(file, 'r+');
  writeSync(descriptor, Buffer.alloc(4096, 'noise'), 0, 4096, 4096 * 200);
  closeSync(descriptor);
  expect(nfc3270(['check', '--db', file])).toMatchObject({ status: 1, stdout: expect.stringMatching(/^file: /) });
});
