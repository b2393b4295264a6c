import { execFileSync } from 'node:child_process';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { quoted } from '../support/tmux.ts';
import { lacks } from '../support/tools.ts';
import { median, report, scratchFolder } from './figures.ts';
import { TimedPane } from './timed-pane.ts';

const ROUNDS = 300;
/** It is neither on the sign-on screen nor in an escape sequence. */
const KEY = '&';

if (lacks('tmux') || lacks('c3270')) process.exit();

async function freePort() {
  const probe = createServer();
  await new Promise((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return String(port);
}

async function atSignOn(command) {
  const pane = await TimedPane.open();
  await pane.time(`${quoted(command)}\r`, 'CONTINUE');
  await pane.time('\r', 'PASSWORD');
  return pane;
}

const db = join(scratchFolder(), 'bench.db');
const program = [process.execPath, 'dist/main.js'];
execFileSync(process.execPath, ['dist/main.js', 'init', '--db', db]);

const port = await freePort();
const server = await TimedPane.open();
await server.time(`${quoted([...program, 'serve', '--db', db, '--port', port])}\r`, `127.0.0.1:${port}`);
const panes = [await atSignOn([...program, '--db', db]), await atSignOn(['c3270', '-model', '2', `127.0.0.1:${port}`])];

const times = panes.map(() => []);
for (let round = 0; round < ROUNDS; round++) {
  for (const [index, pane] of panes.entries()) {
    times[index].push(await pane.time(KEY, KEY));
    pane.type('\x7f');
    // A typist's gap between keys, in which the backspace is drawn.
    await pause(10);
  }
}
for (const pane of [...panes, server]) pane.close();

report(['key to echo', median(times[0])], ['c3270', median(times[1])], 'ms', 'at most 2x');
