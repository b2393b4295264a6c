import { join } from 'node:path';
import { finishDay } from '../../src/cycle/business-day.ts';
import { finish } from '../../src/cycle/job.ts';
import { addDays } from '../../src/domain/date.ts';
import { omit } from '../../src/domain/dictionary.ts';
import { STANDARD_EMPLOYEE } from '../../src/edits/examples/standard-employee.ts';
import { setBusinessDate } from '../../src/store/calendar.ts';
import { createDatabase, openDatabase } from '../../src/store/database-file.ts';
import { appendAction } from '../../src/store/employees.ts';
import { report, scratchFolder } from './figures.ts';

const SMALL = 10_000;
const LARGE = Number(process.env.EMPLOYEES ?? 100_000);
const PERSON = omit(STANDARD_EMPLOYEE, ['positionNumber', 'probationStartDate']);
const folder = scratchFolder();

/** One employee in 26 is due a step, as if all were in a 52-week wait. */
function fill(db, count) {
  setBusinessDate(db, '2026-03-20');
  const hired = '2025-03-09';
  db.transaction(() => {
    for (let number = 0; number < count; number++) {
      const scdWgi = addDays('2025-03-23', (number % 26) * 14);
      const state = { ...PERSON, ssn: String(900_000_000 + number), scdWgi };
      appendAction(db, undefined, { effectiveDate: hired, appliedOn: hired, period: hired, state });
    }
  });
}

function close(count) {
  const file = join(folder, `${count}.db`);
  createDatabase(file, (db) => fill(db, count));
  const db = openDatabase(file);
  let memory = 0;
  const started = performance.now();
  const { closed } = finish(finishDay(db), () => {
    memory = Math.max(memory, process.memoryUsage.rss() / 2 ** 20);
  });
  const elapsed = performance.now() - started;
  db.close();
  console.log(`  ${count} employees: ${closed.generated} actions generated in ${elapsed.toFixed(0)} ms`);
  return { each: (elapsed * 1000) / count, memory };
}

const [small, large] = [close(SMALL), close(LARGE)];
report([`time an employee at ${LARGE}`, large.each], [`at ${SMALL}`, small.each], 'µs', 'about 1x');
report([`peak memory at ${LARGE}`, large.memory], [`at ${SMALL}`, small.memory], 'MB');
