import { join } from 'node:path';
import { report, scratchFolder } from './figures.ts';
import { measured } from './workload.ts';

const LARGE = Number(process.env.EMPLOYEES ?? 66_100);
const SMALL = Math.round(LARGE / 10);
const folder = scratchFolder();
const fileOf = (count) => join(folder, `${count}.db`);

for (const count of [LARGE, SMALL]) measured('init', '--employees', String(count), '--db', fileOf(count));

for (const wordsFor of [() => ['check'], (file) => ['backup', `${file}.copy`]]) {
  const [large, small] = [LARGE, SMALL].map(fileOf).map((file) => measured(...wordsFor(file), '--db', file));
  const [command] = wordsFor('');
  report([`${command} at ${LARGE}`, large.seconds], [`at ${SMALL}`, small.seconds], 's');
  report([`its peak memory at ${LARGE}`, large.megabytes], [`at ${SMALL}`, small.megabytes], 'MB');
}
