import { spawnSync } from 'node:child_process';

/** Whether to skip tests that need a program. In CI a missing one is a failure, not a skip. */
export function lacks(program) {
  if (spawnSync('sh', ['-c', 'command -v "$0"', program]).status === 0) return false;
  if (process.env.NFC3270_REQUIRE_TOOLS) throw new Error(`${program} is not installed, and CI must run its tests.`);
  console.warn(`Skipping the tests that need ${program}: it is not installed.`);
  return true;
}
