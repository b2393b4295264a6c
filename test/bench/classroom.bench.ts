/** 500 signed-on sessions, each making an inquiry a second, with and without a PINE pass, beside a replaying server. */

import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { hex, tn3270 } from '../support/telnet-bytes.ts';
import { median, report, scratchFolder } from './figures.ts';
import { END_OF_RECORD, recordInquiry, signOn, startProduct, startReplayer } from './served.ts';
import { withReleasedDocuments } from './workload.ts';

const SESSIONS = 500;
const SECONDS = 12;
const DOCUMENTS = Number(process.env.DOCUMENTS ?? 60_000);

/** Gives a function that sends bytes and settles with the next whole screen. */
function dial(port) {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true });
  let heard = Buffer.alloc(0);
  let waiting;
  socket.on('close', () => waiting?.reject(new Error('The server hung up on a session.')));
  socket.on('data', (bytes) => {
    heard = Buffer.concat([heard, bytes]);
    if (heard.subarray(-2).equals(END_OF_RECORD)) waiting.resolve(heard);
  });
  const exchange = (bytes) =>
    new Promise((resolve, reject) => {
      [heard, waiting] = [Buffer.alloc(0), { resolve, reject }];
      socket.write(bytes);
    });
  return { exchange, socket };
}

const peakMegabytes = (pid) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;

async function seat(server, opening) {
  const sessions = Array.from({ length: SESSIONS }, () => dial(server.port));
  await Promise.all(
    sessions.map(async ({ exchange }) => {
      for (const bytes of opening) await exchange(bytes);
    }),
  );
  return sessions;
}

/** The last two recorded inquiries take turns, since Enter on the same SSN would step on to its next record. */
async function holdClass(server, sessions, { keys, screens }) {
  const outcome = { times: [], wrong: 0 };
  const start = performance.now();
  await Promise.all(
    sessions.map(async ({ exchange }, place) => {
      for (let second = 0; second < SECONDS; second++) {
        await sleep(Math.max(0, start + (second + place / SESSIONS) * 1000 - performance.now()));
        const sent = performance.now();
        const turn = (second % 2) - 2;
        if (!(await exchange(keys.at(turn))).equals(screens.at(turn))) outcome.wrong++;
        outcome.times.push(performance.now() - sent);
      }
    }),
  );
  return { ...outcome, megabytes: peakMegabytes(server.pid) };
}

const slowest = ({ times }) => times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.99)];

const product = await startProduct(withReleasedDocuments(join(scratchFolder(), 'class.db'), DOCUMENTS));
const recorded = await recordInquiry(product.port);
const pupils = await seat(product, [hex(tn3270()), ...recorded.keys]);
const idle = await holdClass(product, pupils, recorded);

const instructor = await signOn(product.port);
await instructor.run('Clear', String.raw`String("OPER\n")`);
let isRunning = true;
const pass = instructor.run('PF(8)').finally(() => {
  isRunning = false;
});
const busy = await holdClass(product, pupils, recorded);
if (!isRunning) throw new Error('The pass ended before the class did. Raise DOCUMENTS.');
await pass;
console.log(`  ${/PINE PASS COMPLETE.*\S/.exec(await instructor.screen())}`);
await instructor.quit();

const replayer = await startReplayer(recorded.screens.at(-1));
const others = await seat(replayer, [hex(tn3270())]);
const canned = await holdClass(replayer, others, recorded);
for (const { socket } of [...pupils, ...others]) socket.end();
await Promise.all([product.stop(), replayer.stop()]);

const wrong = idle.wrong + busy.wrong;
console.log(
  `  ${SESSIONS} sessions, ${idle.times.length + busy.times.length} inquiries, ${wrong} wrong screens (target: none)`,
);
report(['peak memory', busy.megabytes], ['canned server', canned.megabytes], 'MB', 'under 300 MB');
report(['median answer', median(idle.times)], ['canned server', median(canned.times)], 'ms');
report(['99th percentile during a pass', slowest(busy)], ['with no pass', slowest(idle)], 'ms', 'at most 5x');
if (wrong > 0) process.exitCode = 1;
