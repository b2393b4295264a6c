import { spawnSync } from 'node:child_process';
import { finish } from '../../src/cycle/job.ts';
import { keyedWith, official, renamed } from '../../src/sample/actions.ts';
import { newcomer } from '../../src/sample/invented-people.ts';
import { banksAt, claims, saves } from '../../src/sample/payroll-papers.ts';
import { keyAll } from '../../src/sample/personnel-office.ts';
import { sampleAgency } from '../../src/sample/sample-agency.ts';
import { createDatabase } from '../../src/store/database-file.ts';

const CHANGES = [keyedWith(renamed('MARRIED'), { firstName: 'SAM' }), () => official('881', 'DPM', { fegli: 'G0' })];
const PAYROLL = [claims('S01'), banksAt('900000016', '12345678'), saves(5)];

/** Four documents: an accession, an address, a later change, and a payroll form. One change in ten has a slip. */
function tasksOf(index) {
  const { ssn, events } = newcomer(1, 1000 + index);
  const [[on, ...joining]] = events;
  const change = keyedWith(CHANGES[index % 2], { effectiveDate: '2026-03-09', ...(index % 10 === 0 && { sex: 'Q' }) });
  return [{ ssn, on, authors: [...joining, change, PAYROLL[index % 3]] }];
}

/** A small sample agency with this many mixed documents released. */
export function withReleasedDocuments(file, count) {
  createDatabase(file, (db) => {
    finish(sampleAgency(db, { employees: 1 }));
    for (let index = 0; index < count / 4; index += 500) {
      keyAll(db, Array.from({ length: 500 }, (_, offset) => tasksOf(index + offset)).flat());
    }
  });
  return file;
}

const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** Runs the built command in a process of its own, for its time and its peak memory. */
export function measured(...words) {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_PEAK, 'dist/main.js', ...words], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - started) / 1000, megabytes: Number(stderr) / 1024, stdout };
}
