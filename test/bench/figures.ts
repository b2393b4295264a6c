import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const median = (samples) => samples.toSorted((a, b) => a - b)[Math.floor(samples.length / 2)];

/** Prints a figure beside its baseline from the same run, and their ratio. Each is `[name, value]`. */
export function report([name, value], [baselineName, baseline], unit, target) {
  const shown = (number) => `${number.toFixed(number < 10 ? 2 : 0)} ${unit}`;
  const ratio = `${(value / baseline).toFixed(2)}x${target ? ` (target: ${target})` : ''}`;
  console.log(`  ${name}: ${shown(value)}; ${baselineName}: ${shown(baseline)}; ratio ${ratio}`);
}

/** A folder for a benchmark's files, removed when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'nfc3270-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
