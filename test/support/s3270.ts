import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** One reply in s3270's format. The status leaves out the timing, which differs from run to run. */
export function parseReply(lines) {
  const [status, result] = lines.slice(-2);
  return {
    data: lines.slice(0, -2).map((line) => line.slice('data: '.length)),
    status: status.split(' ').slice(0, -1).join(' '),
    ok: result === 'ok',
  };
}

/** Drives any program that speaks s3270's script protocol on its standard input and output. */
export function drive(program, args) {
  const child = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const output = createInterface({ input: child.stdout })[Symbol.asyncIterator]();

  async function attempt(action) {
    child.stdin.write(`${action}\n`);
    const lines = [];
    while (!['ok', 'error'].includes(lines.at(-1))) {
      const { value, done } = await output.next();
      if (done) throw new Error(`${program} exited during ${action}`);
      lines.push(value);
    }
    return parseReply(lines);
  }

  /** Runs actions that must succeed, and gives the last one's data. */
  async function run(...actions) {
    let reply;
    for (const action of actions) {
      reply = await attempt(action);
      if (!reply.ok) throw new Error(`${action} failed: ${reply.data.join('; ')}`);
    }
    return reply.data.join('\n');
  }

  async function quit() {
    child.stdin.end();
    const [status] = await exited;
    return status;
  }

  return { attempt, run, quit, exited, screen: () => run('Ascii') };
}

export const s3270 = ({ model = '2', codePage = 'cp037', args = [] } = {}) =>
  drive('s3270', ['-utf8', '-model', String(model), '-codepage', codePage, ...args]);
