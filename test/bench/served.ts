import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { s3270 } from '../support/s3270.ts';
import { spawnServer } from '../support/server-process.ts';

export const END_OF_RECORD = Buffer.of(0xff, 0xef);

export const startProduct = (db) => spawnServer(['dist/main.js', 'serve', '--port', '0', '--db', db]);

/** A server that agrees to TN3270 and then answers every record with the same bytes. */
export const startReplayer = (screen) =>
  spawnServer([
    '-e',
    `const screen = Buffer.from(process.argv[1], 'hex');
     const server = net.createServer({ noDelay: true }, (socket) => {
       socket.on('error', () => {}).on('data', (bytes) => bytes.at(-1) === 0xef && socket.write(screen));
       socket.write(Buffer.concat([Buffer.from('fffd18fffa1801fff0fffd19fffb19fffd00fffb00', 'hex'), screen]));
     });
     server.listen(0, '127.0.0.1', 1024, () => console.log('Listening on 127.0.0.1:' + server.address().port));`,
    screen.toString('hex'),
  ]);

/** What the benchmarks ask: the application, the keys short of Enter, and some text of the answer. */
export const INQUIRY = {
  application: 'IRIS',
  keys: (ssn) => `Home() String("${ssn}")`,
  shows: 'SCHEDULED SALARY',
};

export async function signOn(port) {
  const terminal = s3270();
  await terminal.run(`Connect(N:127.0.0.1:${port})`);
  await terminal.run(
    'Enter',
    String.raw`String("NF001\tTRAIN01\r${INQUIRY.application}\n")`,
    String.raw`String("900000002101\n")`,
  );
  return terminal;
}

/** Listens in while s3270 signs on and makes two inquiries. Gives the records that it sent, and the answer to each. */
export async function recordInquiry(port) {
  const keys = [];
  const answers = [];
  const tap = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    near.on('data', (bytes) => {
      if (!bytes.includes(END_OF_RECORD)) return;
      keys.push(bytes);
      answers.push([]);
    });
    far.on('data', (bytes) => answers.at(-1)?.push(bytes));
    near.pipe(far).pipe(near);
  });
  await once(tap.listen(0, '127.0.0.1'), 'listening');
  const terminal = await signOn(tap.address().port);
  await terminal.run(INQUIRY.keys('900000003'), 'Enter', INQUIRY.keys('900000002'), 'Enter');
  const shown = await terminal.screen();
  if (!shown.includes(INQUIRY.shows)) throw new Error(`The inquiry did not reach its screen:\n${shown}`);
  await terminal.quit();
  tap.close();
  return { keys, screens: answers.map((chunks) => Buffer.concat(chunks)) };
}
