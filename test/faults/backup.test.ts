import { spawnSync } from 'node:child_process';
import { chmodSync, linkSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { enter } from '../../src/cycle/life-cycle.ts';
import { backUp } from '../../src/store/backup.ts';
import { contentsOf, differences, faultsIn, MOVE, nfc3270, onDisk, opened, PROGRAM } from './files.ts';

const refused = (words) => ({ status: 1, stderr: expect.stringContaining(words) });

test('the copy is the database at one moment, though another connection writes between its steps', async () => {
  const { folder, file } = onDisk();
  const [reader, writer] = [opened(file), opened(file)];
  enter(writer, MOVE, 'NF001');
  const before = contentsOf(writer);
  let writes = 0;
  await backUp(reader, join(folder, 'copy.db'), { onProgress: () => enter(writer, MOVE, `W${++writes}`) });
  const copy = opened(join(folder, 'copy.db'));
  expect(writes).toBeGreaterThan(0);
  expect([...differences(contentsOf(copy), before), ...faultsIn(copy)]).toEqual([]);
});

test('the command makes one private file that checks clean, while a write is under way', () => {
  const { folder, file } = onDisk();
  chmodSync(file, 0o600);
  opened(file).connection.exec("BEGIN IMMEDIATE; UPDATE employee SET last_name = 'X'");
  expect(nfc3270(['backup', 'copy.db', '--db', file], { cwd: folder })).toMatchObject({ status: 0, stderr: '' });
  expect(readdirSync(folder).filter((name) => name.startsWith('copy'))).toEqual(['copy.db']);
  expect(statSync(join(folder, 'copy.db')).mode & 0o777).toBe(0o600);
  expect(nfc3270(['check', '--db', join(folder, 'copy.db')]).status).toBe(0);
});

test('an earlier backup is replaced only with --force, and not while it is open', () => {
  const [{ file }, { file: earlier }] = [onDisk(), onDisk()];
  const { id } = enter(opened(file), MOVE, 'NF001');
  expect(nfc3270(['backup', earlier, '--db', file])).toMatchObject(refused('Add --force'));
  const inUse = opened(earlier);
  expect(nfc3270(['backup', earlier, '--force', '--db', file])).toMatchObject(refused('Another program has'));
  inUse.close();
  expect(nfc3270(['backup', earlier, '--force', '--db', file]).status).toBe(0);
  expect(opened(earlier).one('SELECT max(id) AS id FROM document')).toEqual({ id });
});

test('not even --force writes onto the database, by any name, or onto a file of another kind', async () => {
  const { folder, file } = onDisk();
  const at = (name) => join(folder, name);
  symlinkSync(file, at('soft'));
  linkSync(file, at('hard'));
  writeFileSync(at('notes.txt'), 'mine');
  const db = opened(file);
  const attempt = (name) => expect(backUp(db, name, { replace: true })).rejects;
  for (const name of [file, at('soft'), at('hard'), `${file}-wal`, `${file}-lock`])
    await attempt(name).toThrow('the database itself');
  await attempt(at('notes.txt')).toThrow('not an nfc3270 database');
  await attempt(folder).toThrow('is a folder');
  await attempt(at('nowhere/copy.db')).toThrow('There is no folder');
  expect([readFileSync(at('notes.txt'), 'utf8'), faultsIn(db)]).toEqual(['mine', []]);
});

test('a damaged database does not replace a good backup', () => {
  const [{ file }, { folder, file: good }] = [onDisk(), onDisk()];
  writeFileSync(file, readFileSync(file).fill('noise', 4096 * 200, 4096 * 201));
  const before = readFileSync(good);
  expect(nfc3270(['backup', good, '--force', '--db', file])).toMatchObject(refused('is damaged'));
  expect([readFileSync(good).equals(before), readdirSync(folder)]).toEqual([true, ['agency.db']]);
});

test('a backup that does not fit says so, and leaves no part of itself', () => {
  const { folder, file } = onDisk();
  const words = [process.execPath, PROGRAM, 'backup', join(folder, 'copy.db'), '--db', file];
  expect(spawnSync('sh', ['-c', 'ulimit -f 512 && exec "$@"', 'sh', ...words], { encoding: 'utf8' })).toMatchObject(
    refused('copy.db. Its disk is full'),
  );
  expect(readdirSync(folder)).toEqual(['agency.db']);
});
