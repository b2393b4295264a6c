/** 500 signed-on sessions, each making an inquiry a second, beside as many on a server that replays a screen. */

import { execFileSync } from 'node:child_process';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { hex, tn3270 } from '../support/telnet-bytes.ts';
import { median, report } from './figures.ts';
import { END_OF_RECORD, recordInquiry, startProduct, startReplayer } from './served.ts';

const SESSIONS = 500;
const SECONDS = 20;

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

const residentMegabytes = (pid) => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024;

async function holdClass(server, opening, inquiry, expected) {
  const sessions = Array.from({ length: SESSIONS }, () => dial(server.port));
  await Promise.all(
    sessions.map(async ({ exchange }) => {
      for (const bytes of opening) await exchange(bytes);
    }),
  );
  const outcome = { times: [], wrong: 0, megabytes: residentMegabytes(server.pid) };
  const start = performance.now();
  await Promise.all(
    sessions.map(async ({ exchange }, seat) => {
      for (let second = 0; second < SECONDS; second++) {
        await sleep(Math.max(0, start + (second + seat / SESSIONS) * 1000 - performance.now()));
        const sent = performance.now();
        if (!(await exchange(inquiry)).equals(expected)) outcome.wrong++;
        outcome.times.push(performance.now() - sent);
        if (seat === 0) outcome.megabytes = Math.max(outcome.megabytes, residentMegabytes(server.pid));
      }
    }),
  );
  for (const { socket } of sessions) socket.end();
  await server.stop();
  return outcome;
}

const product = await startProduct();
const { keys, screen } = await recordInquiry(product.port);
const real = await holdClass(product, [hex(tn3270()), ...keys], keys.at(-1), screen);
const canned = await holdClass(await startReplayer(screen), [hex(tn3270())], keys.at(-1), screen);

console.log(`  ${SESSIONS} sessions, ${real.times.length} inquiries, ${real.wrong} wrong screens (target: none)`);
report(['peak memory', real.megabytes], ['canned server', canned.megabytes], 'MB', 'under 300 MB');
report(['median answer', median(real.times)], ['canned server', median(canned.times)], 'ms');
if (real.wrong > 0) process.exitCode = 1;
