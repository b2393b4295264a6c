import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { buildSync } from 'esbuild';

const SUFFIX = '.bench.ts';
const known = readdirSync('test/bench')
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const asked = process.argv.slice(2).map((name) => name.replace(/^.*\//, '').replace(SUFFIX, ''));
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark named ${unknown}. Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
// Each runs in a process of its own, so that none inherits another's heap or compiled code.
for (const name of asked.length > 0 ? asked : known) {
  const outfile = `dist/bench/${name}.bench.js`;
  const options = { bundle: true, format: 'esm', platform: 'node', packages: 'external' };
  buildSync({ ...options, entryPoints: [`test/bench/${name}${SUFFIX}`], outfile });
  console.log(`\n${name}`);
  if (spawnSync(process.execPath, [outfile], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
