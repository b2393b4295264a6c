import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startServer } from '../../src/tn3270/server.ts';

const SKIP = { protected: true, numeric: true };

/** A name field at row 0, a code that runs over the end of that row, and a hidden field on row 1. */
export const form = (message = '') => ({
  erase: true,
  cursor: 7,
  fields: [
    { address: 1, text: 'HELLO', ...SKIP },
    { address: 7, text: 'AB', highlight: 'underline', color: 'green' },
    { address: 31, text: 'X', ...SKIP, color: 'red', bright: true },
    { address: 76, text: '' },
    { address: 91, text: 'PW', hidden: true },
    { address: 100, text: '', ...SKIP },
    { address: 1841, text: message, ...SKIP },
  ],
});

/** A host that shows the form, and on its last row the key and the name that it was sent. PF12 hangs up. */
export function mockHost() {
  const host = { replies: [], displays: [], closed: 0 };
  host.connect = (display) => {
    host.displays.push(display);
    display.write(form());
    return {
      async receive(reply) {
        host.replies.push(reply);
        await new Promise(setImmediate);
        if (reply.aid === 'PF12') display.disconnect('Goodbye.');
        else display.write(form(`${reply.aid} ${reply.fields.get(7) ?? ''}`));
      },
      close: () => host.closed++,
    };
  };
  return host;
}

/** A server on loopback for the length of one test. */
export async function serve(connect, options = {}) {
  const log = [];
  const server = await startServer({
    host: '127.0.0.1',
    port: 0,
    connect: () => connect,
    log: (line) => log.push(line),
    beforeExposing() {
      throw new Error('Tests listen on loopback only.');
    },
    ...options,
  });
  onTestFinished(() => server.stop());
  return { ...server, log, target: `127.0.0.1:${server.port}` };
}

/** A self-signed certificate for localhost, in a folder that goes when the test ends. */
export function makeCertificate() {
  const folder = mkdtempSync(join(tmpdir(), 'nfc3270-tls-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=localhost';
  execFileSync('openssl', [...request.split(' '), '-out', cert, '-keyout', key], { stdio: 'ignore' });
  return { cert, key };
}
