import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

export const quoted = (words) => words.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(' ');

let servers = 0;

/**
 * A program in a real pseudo-terminal, on a tmux server of its own. Call `close` when done.
 * When the program ends, the pane prints `EXIT <status>` and stays, so that a test can see what was left behind.
 */
export class Tmux {
  socket = `nfc3270-test-${process.pid}-${servers++}`;
  #folder = mkdtempSync(join(tmpdir(), 'nfc3270-tmux-'));

  constructor(command, { width = 80, height = 25, env = {} } = {}) {
    const settings = Object.entries({ TERM: 'tmux-256color', NO_COLOR: '', ...env }).map((pair) => pair.join('='));
    const [pid, stderr, before, after] = ['pid', 'stderr', 'before', 'after'].map((name) =>
      quoted([join(this.#folder, name)]),
    );
    const program = quoted(['sh', '-c', `echo $$ >${pid}; exec "$@"`, 'sh', 'env', ...settings, ...command]);
    const script = `stty -g >${before}; ${program} 2>${stderr}; status=$?; stty -g >${after}; echo "EXIT $status"; exec cat`;
    const size = ['-x', String(width), '-y', String(height)];
    this.run('start-server', ';', 'set', '-g', 'status', 'off', ';', 'new-session', '-d', ...size, 'sh', '-c', script);
  }

  run(...args) {
    return execFileSync('tmux', ['-u', '-L', this.socket, '-f', '/dev/null', ...args], { encoding: 'utf8' });
  }

  /** Keys by their tmux names: `Enter`, `F5`, `S-F1`, `C-k`, `BTab`. */
  press(...keys) {
    this.run('send-keys', ...keys);
  }

  /** Text, or raw bytes. Sent in hexadecimal, because tmux gives a trailing semicolon a meaning. */
  type(text) {
    this.run('send-keys', '-H', ...[...Buffer.from(text)].map((byte) => byte.toString(16)));
  }

  paste(text) {
    execFileSync('tmux', ['-L', this.socket, 'load-buffer', '-', ';', 'paste-buffer', '-p'], { input: text });
  }

  resize(width, height) {
    this.run('resize-window', '-x', String(width), '-y', String(height));
  }

  /** With `styles`, the text keeps its colour and attribute sequences. */
  text({ styles = false } = {}) {
    return this.run('capture-pane', '-p', ...(styles ? ['-e'] : []));
  }

  /** A tmux format variable of the pane, such as `cursor_x` or `alternate_on`. */
  variable(name) {
    return this.run('display-message', '-p', `#{${name}}`).trim();
  }

  /** Polls until the window holds a string, matches a pattern or satisfies a function, and returns its text. */
  async waitFor(expected, timeout = 30_000) {
    const shows = (text) => {
      if (typeof expected === 'function') return expected(text);
      return typeof expected === 'string' ? text.includes(expected) : expected.test(text);
    };
    for (const deadline = Date.now() + timeout; ; await pause(15)) {
      const text = this.text();
      if (shows(text)) return text;
      if (Date.now() > deadline) throw new Error(`The window never showed ${expected}:\n${text}\n${this.stderr}`);
    }
  }

  get pid() {
    return Number(this.#read('pid'));
  }

  get stderr() {
    return this.#read('stderr');
  }

  /** After the program has ended: whether it left echo, line editing and the like as it found them. */
  get lineSettingsRestored() {
    return this.#read('before') === this.#read('after');
  }

  #read(name) {
    return readFileSync(join(this.#folder, name), 'utf8');
  }

  close() {
    const socket = spawnSync('tmux', [
      '-L',
      this.socket,
      'display-message',
      '-p',
      '#{socket_path}',
      ';',
      'kill-server',
    ]);
    if (socket.status === 0) rmSync(String(socket.stdout).trim(), { force: true });
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
