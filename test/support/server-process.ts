import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts a server under Node, and waits until it prints its loopback port. */
export async function spawnServer(args) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const kill = () => child.kill();
  process.once('exit', kill);
  let output = '';
  const port = await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      output += text;
      const port = /127\.0\.0\.1:(\d+)/.exec(output)?.[1];
      if (port) resolve(Number(port));
    });
    closed.then(() => reject(new Error(`The server did not start. ${output}`)));
  });

  /** Gives the exit status. */
  async function stop(signal = 'SIGTERM') {
    process.off('exit', kill);
    child.kill(signal);
    const [status] = await closed;
    return status;
  }

  return { port, pid: child.pid, stop, output: () => output };
}
