import { join } from 'node:path';
import { omit } from '../../src/domain/dictionary.ts';
import { STANDARD_EMPLOYEE } from '../../src/edits/examples/standard-employee.ts';
import { setBusinessDate } from '../../src/store/calendar.ts';
import { createDatabase, openDatabase } from '../../src/store/database-file.ts';
import { appendAction } from '../../src/store/employees.ts';
import { ANYONE, signOn } from '../support/operator.ts';
import { report, scratchFolder } from './figures.ts';

const SMALL = 1000;
const LARGE = Number(process.env.EMPLOYEES ?? 661_000);
const ROUNDS = 300;
const PERSON = omit(STANDARD_EMPLOYEE, ['positionNumber']);
const CLERK = { ...ANYONE, offices: ['11/*'] };
const folder = scratchFolder();

const ssnOf = (number) => String(900_000_000 + number);
const nameOf = (number) =>
  [...String((number * 7919) % 1_000_003)]
    .reverse()
    .map((digit) => 'ACEGKMPRTW'[digit])
    .join('');

/** The clerk's agency has 200 employees however large the file is: the worst case for a roster that filters. */
function databaseOf(count) {
  const file = join(folder, `${count}.db`);
  const on = '2025-03-09';
  createDatabase(file, (db) => {
    setBusinessDate(db, '2026-03-09');
    db.transaction(() => {
      for (let number = 0; number < count; number++) {
        const state = { ...PERSON, ssn: ssnOf(number), lastName: nameOf(number), agency: number < 200 ? '11' : '90' };
        appendAction(db, undefined, { effectiveDate: on, appliedOn: on, period: on, state });
      }
    });
  });
  return { db: openDatabase(file), count };
}

const files = [databaseOf(LARGE), databaseOf(SMALL)];

/** The two files take turns, so that a busy machine slows both alike. */
async function compare(what, account, screen, fieldsOf) {
  const desks = [];
  for (const { db, count } of files) {
    desks.push({ operator: await (await signOn(db, account, 'IRIS')).submit({ $screen: screen }), count, times: [] });
  }
  for (let round = 1; round <= ROUNDS; round++) {
    for (const { operator, count, times } of desks) {
      operator.fill(fieldsOf((round * 104_729) % count));
      const started = performance.now();
      await operator.press('Enter');
      times.push(performance.now() - started);
    }
  }
  const [large, small] = desks.map(({ times }) => times.sort((a, b) => a - b)[ROUNDS / 2] * 1000);
  report([`${what} at ${LARGE}`, large], [`at ${SMALL}`, small], 'µs', 'about 1x');
}

await compare('IR101 by SSN', ANYONE, '101', (number) => ({ ssn: ssnOf(number) }));
await compare('name search', ANYONE, '601', (number) => ({ lastName: nameOf(number) }));
await compare("one agency's name search", CLERK, '601', (number) => ({ lastName: nameOf(number) }));
for (const { db } of files) db.close();
