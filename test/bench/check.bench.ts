import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './figures.ts';

const LARGE = Number(process.env.EMPLOYEES ?? 66_100);
const PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const folder = scratchFolder();

function timed(...words) {
  const began = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', PEAK, 'dist/main.js', ...words], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - began) / 1000, megabytes: Number(stderr) / 1024 };
}

const first = {};
for (const employees of [Math.round(LARGE / 10), LARGE]) {
  const file = join(folder, `${employees}.db`);
  timed('init', '--employees', String(employees), '--db', file);
  console.log(`${employees} employees, ${Math.round(statSync(file).size / 2 ** 20)} MB`);
  for (const words of [['check'], ['backup', `${file}.copy`]]) {
    const run = timed(...words, '--db', file);
    first[words[0]] ??= run;
    const figure = (name, digits) =>
      `${run[name].toFixed(digits)} ${name} (${(run[name] / first[words[0]][name]).toFixed(1)}x)`;
    console.log(`  ${words[0].padEnd(8)}${figure('seconds', 1)}, ${figure('megabytes', 0)}`);
  }
}
