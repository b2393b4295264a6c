import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { scratchFolder } from './figures.ts';

const PATIENCE = 60_000;

/** A shell in a pseudo-terminal. tmux's control mode reports output as it comes, so timing it needs no polling. */
export class TimedPane {
  #tmux;
  #onOutput = () => {};

  static async open() {
    const pane = new TimedPane();
    await pane.time('echo RE""ADY\r', 'READY');
    return pane;
  }

  constructor() {
    const server = ['-u', '-S', join(scratchFolder(), 'socket'), '-f', '/dev/null', '-C'];
    const session = ['new-session', '-x', '80', '-y', '30', 'sh', ';', 'set', 'destroy-unattached', 'on'];
    this.#tmux = spawn('tmux', [...server, ...session], { stdio: ['pipe', 'pipe', 'inherit'] });
    createInterface({ input: this.#tmux.stdout }).on('line', (line) => {
      const [, output] = /^%output %\d+ (.*)/.exec(line) ?? [];
      if (output) this.#onOutput(output);
    });
  }

  type(keys) {
    this.#tmux.stdin.write(`send-keys -H ${[...Buffer.from(keys)].map((byte) => byte.toString(16)).join(' ')}\n`);
  }

  /** Types keys, and resolves with the milliseconds until the output includes `expected`. */
  time(keys, expected) {
    return new Promise((resolve, reject) => {
      let seen = '';
      const timer = setTimeout(() => reject(new Error(`The pane never showed ${expected}: ${seen}`)), PATIENCE);
      const start = performance.now();
      this.#onOutput = (output) => {
        seen += output;
        if (!seen.includes(expected)) return;
        resolve(performance.now() - start);
        clearTimeout(timer);
      };
      this.type(keys);
    });
  }

  close() {
    this.#tmux.stdin.end('kill-server\n');
  }
}
