import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openDatabase } from '../../src/store/database-file.ts';
import { shippedPath } from '../../src/store/shipped-files.ts';
import { header, storedCounts } from '../support/transmissions.ts';

const folder = mkdtempSync(join(tmpdir(), 'nfc3270-'));
const db = join(folder, 'agency.db');
const MAIN = shippedPath('dist/main.js');

const nfc3270 = (...words) =>
  spawnSync(process.execPath, [MAIN, ...words, '--db', db], { cwd: folder, encoding: 'utf8' });
const json = (...words) => JSON.parse(nfc3270(...words, '--format', 'json').stdout);

function stored() {
  const open = openDatabase(db);
  const counts = storedCounts(open);
  open.close();
  return counts;
}

beforeAll(() => expect(nfc3270('init', '--employees', '20').status).toBe(0));
afterAll(() => rmSync(folder, { recursive: true }));

test.each(['2004', 'later'])(
  'a %s sample applies, with the papers that follow each accession, and is taken once',
  (edition) => {
    const file = `${edition}.txt`;
    nfc3270('fesi', 'sample', file, '--edition', edition);
    const { records } = json('fesi', 'load', file, '--dry-run');
    expect(records.slice(0, 2)).toMatchObject([
      { line: 2, docType: '063' },
      { line: 3, docType: '349' },
    ]);
    expect(new Set(records.map(({ outcome }) => outcome))).toEqual(new Set(['applied']));
    expect(json('fesi', 'load', file)).toMatchObject({
      transmitted: records.length,
      received: records.length,
      dropped: 0,
    });
    expect(nfc3270('fesi', 'load', file)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('ALREADY RECEIVED'),
    });
  },
);

test('a sample has the faults that were asked for', () => {
  nfc3270('fesi', 'sample', 'faulty.txt', '--fault', '063/088,office', '--type', '095');
  expect(json('fesi', 'load', 'faulty.txt', '--dry-run')).toMatchObject({
    dropped: 1,
    records: [
      { docType: '095', outcome: 'applied' },
      { outcome: 'suspended', messages: [{ code: '088' }] },
    ],
  });
  expect(nfc3270('fesi', 'sample', 'faulty.txt')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--force'),
  });
  expect(nfc3270('fesi', 'sample', '--fault', '063/000').stderr).toContain('There is no fault 063/000');
});

test('a file out of balance gets its report and status 1, and can still be shown', () => {
  nfc3270('fesi', 'sample', 'balance.txt', '--fault', 'balance');
  expect(nfc3270('fesi', 'load', 'balance.txt')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('OUT OF BALANCE'),
  });
  expect(nfc3270('fesi', 'show', 'balance.txt', '--line', '2').stdout).toMatch(
    /77-84 +DATE OF BIRTH +06151998 +\(1998-06-15\)/,
  );
  expect(json('fesi', 'show', 'balance.txt')[0].layout).toBe('PINET-2004');
});

test('a load that is killed half way stores nothing', async () => {
  const [, record] = readFileSync(join(folder, '2004.txt'), 'utf8').split('\n');
  writeFileSync(join(folder, 'long.txt'), `${header(60_000)}\n${`${record.trimEnd()}\n`.repeat(60_000)}`);
  const before = stored();
  const child = spawn(process.execPath, [MAIN, 'fesi', 'load', 'long.txt', '--db', db], { cwd: folder });
  // Uncommitted pages spill into the log once the cache is full.
  await expect
    .poll(() => existsSync(`${db}-wal`) && statSync(`${db}-wal`).size > 1e6, { timeout: 50_000, interval: 10 })
    .toBe(true);
  child.kill('SIGKILL');
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
  expect(stored()).toEqual(before);
});
