import { copyFileSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Dice } from '../../src/sample/dice.ts';
import { openDatabase } from '../../src/store/database-file.ts';
import { shippedPath } from '../../src/store/shipped-files.ts';
import { effort, report, SEED } from './effort.ts';
import { contentsOf, differences, faultsIn, onDisk, scratchFolder, start } from './files.ts';
import { WORKLOADS } from './workloads.ts';

const KILLS = effort(2, 40);
const KINDS = ['write', 'race', 'commit'];

/** Runs a command on a fresh copy of a database, and opens what it leaves. `fuse.cjs` explains the fuse. */
async function runOnCopy(original, words, fuse = '') {
  const file = `${original}.copy`;
  for (const end of ['-wal', '-shm']) rmSync(file + end, { force: true });
  copyFileSync(original, file);
  const { child, ended } = start([...words, '--db', file], ['--require', shippedPath('test/faults/fuse.cjs')], {
    env: { ...process.env, FUSE: fuse },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  let counts;
  child.stdio[3].on('data', (text) => {
    if (fuse) child.kill('SIGKILL');
    else counts = JSON.parse(text);
  });
  return { ...(await ended), counts, db: openDatabase(file) };
}

test.each(Object.keys(WORKLOADS))(
  'SIGKILL during %s loses nothing, and a rerun ends as an undisturbed run does',
  async (name) => {
    const { db, words, resume } = await WORKLOADS[name](scratchFolder());
    const { file } = onDisk(db);
    const calm = await runOnCopy(file, words);
    expect(calm).toMatchObject({ status: 0, stderr: '' });
    const [before, wanted] = [contentsOf(db), contentsOf(calm.db)];
    calm.db.close();
    expect(differences(before, wanted)).not.toEqual([]);

    const dice = new Dice(SEED, name.length);
    let halfDone = 0;
    for (let kill = 0; kill < KILLS; kill++) {
      const kind = KINDS[kill % KINDS.length];
      const fuse = `${kind}:${dice.between(1, calm.counts[kind === 'write' ? 'write' : 'commit'])}`;
      const killed = await runOnCopy(file, words, fuse);
      expect([killed.signal, faultsIn(killed.db)], fuse).toEqual(['SIGKILL', []]);
      const left = contentsOf(killed.db);
      if ([before, wanted].every((end) => differences(left, end).length > 0)) halfDone++;
      await resume(killed.db, killed.stdout);
      expect(differences(contentsOf(killed.db), wanted), fuse).toEqual([]);
      killed.db.close();
    }
    report(
      `Killed ${name} ${KILLS} times, among ${calm.counts.write} writes and ${calm.counts.commit} commits; ${halfDone} left it half done`,
    );
  },
);
