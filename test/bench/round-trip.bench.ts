/** Enter to screen for an inquiry, as s3270 sees it, beside a server that only replays that screen. */

import { join } from 'node:path';
import { openDatabase } from '../../src/store/database-file.ts';
import { employeesAfter } from '../../src/store/employees.ts';
import { s3270 } from '../support/s3270.ts';
import { median, report, scratchFolder } from './figures.ts';
import { INQUIRY, recordInquiry, signOn, startProduct, startReplayer } from './served.ts';

const WARM_UP = 500;
const INQUIRIES = 10_000;
/** Node optimizes a function that runs once a key only after about this many keys. */
const EARLY = 2000;

async function timeInquiry(terminal, ssn) {
  await terminal.run(INQUIRY.keys(ssn));
  const started = performance.now();
  await terminal.run('Enter');
  return performance.now() - started;
}

const file = join(scratchFolder(), 'bench.db');
const product = await startProduct(file);
const employees = employeesAfter(openDatabase(file), 0, 200);
const replayer = await startReplayer((await recordInquiry(product.port)).screens.at(-1));
const [real, canned] = [await signOn(product.port), s3270()];
await canned.run(`Connect(N:127.0.0.1:${replayer.port})`, 'Wait(InputField)');

// The two take turns, so that a busy moment falls on both; and the employee changes every time.
const [realTimes, cannedTimes] = [[], []];
for (let turn = 0; turn < WARM_UP + INQUIRIES; turn++) {
  const { ssn } = employees[turn % employees.length].state;
  realTimes.push(await timeInquiry(real, ssn));
  cannedTimes.push(await timeInquiry(canned, ssn));
}
for (const { state } of employees) {
  await real.run(INQUIRY.keys(state.ssn), 'Enter');
  const shown = await real.screen();
  if (!shown.includes(INQUIRY.shows) || !shown.includes(state.lastName))
    throw new Error(`The inquiry did not find ${state.ssn}:\n${shown}`);
}

function reportFirst(count, target) {
  const typical = (times) => median(times.slice(WARM_UP, WARM_UP + count));
  const name = `${INQUIRY.application} inquiry, over ${count}`;
  report([name, typical(realTimes)], ['canned screen', typical(cannedTimes)], 'ms', target);
}

reportFirst(INQUIRIES, '2x or less');
reportFirst(EARLY);
await Promise.all([real.quit(), canned.quit()]);
await Promise.all([product.stop(), replayer.stop()]);
