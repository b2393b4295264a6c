/** NFC's real size: building it, inquiring in it, and closing a pay period. It needs about 10 GB of disk. */

import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { openDatabase } from '../../src/store/database-file.ts';
import { countEmployees, findEmployee } from '../../src/store/employees.ts';
import { signOn } from '../support/operator.ts';
import { median, report, scratchFolder } from './figures.ts';
import { measured } from './workload.ts';

const LARGE = Number(process.env.EMPLOYEES ?? 661_000);
const TENTH = LARGE / 10;
const SMALL = 1000;
const ROUNDS = 600;
const folder = scratchFolder();
const fileOf = (count) => join(folder, `${count}.db`);

const built = [LARGE, TENTH, SMALL].map((count) =>
  measured('init', '--employees', String(count), '--db', fileOf(count)),
);
report([`init of ${LARGE}`, built[0].seconds], [`of ${TENTH}`, built[1].seconds], 's');
report(
  [`peak memory in init of ${LARGE}`, built[0].megabytes],
  [`of ${TENTH}`, built[1].megabytes],
  'MB',
  'under 500 MB',
);

/** The two files take turns, so that a busy machine slows both alike. Each round asks about someone else. */
async function compare(what, application, opening, fieldsOf, shows, target = 'at most 1.25x') {
  const desks = [];
  for (const db of [LARGE, SMALL].map((count) => openDatabase(fileOf(count)))) {
    desks.push({
      db,
      count: countEmployees(db),
      operator: await (await signOn(db, 'NF001', application)).submit(opening),
      times: [],
    });
  }
  for (let round = 1; round <= ROUNDS; round++) {
    for (const { db, count, operator, times } of desks) {
      const { state } = findEmployee(db, 1 + ((round * 104_729) % count));
      operator.fill(fieldsOf(state));
      const started = performance.now();
      await operator.press('Enter');
      times.push(performance.now() - started);
      if (!operator.text().includes(shows(state))) throw new Error(`${what} went astray:\n${operator.text()}`);
    }
  }
  const [large, small] = desks.map(({ times }) => median(times));
  report([`${what} at ${LARGE}`, large], [`at ${SMALL}`, small], 'ms', target);
  for (const { db } of desks) db.close();
}

const INQUIRY = ['IRIS', { $screen: '101' }, ({ ssn }) => ({ ssn }), ({ lastName }) => lastName];

// The system may have dropped part of the large file from its cache by now, and then the disk is timed too.
await compare('IRIS inquiry, as the files lie,', ...INQUIRY, '');
for (const count of [LARGE, SMALL]) await finished(createReadStream(fileOf(count)).resume());
await compare('IRIS inquiry', ...INQUIRY);
await compare(
  'name search',
  'IRIS',
  { $screen: '601' },
  ({ lastName, firstName }) => ({ lastName, firstName }),
  ({ lastName }) => lastName,
);
await compare(
  'SINQ list',
  'SINQ',
  {},
  () => ({ ssn: '' }),
  () => '900000101',
);

const [large, tenth] = [LARGE, TENTH].map((count) => measured('run', 'pay-period', '--db', fileOf(count)));
report([`paying and closing at ${LARGE}`, large.seconds], [`at ${TENTH}`, tenth.seconds], 's', 'at most 12x');
report([`peak memory at ${LARGE}`, large.megabytes], [`at ${TENTH}`, tenth.megabytes], 'MB', 'under 500 MB');
