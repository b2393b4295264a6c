import { closeSync, fsyncSync, openSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Nothing can tidy up after SIGKILL or a power cut, so the next draft of the same file does. */
function removeAbandonedDrafts(file: string): void {
  const prefix = `${basename(file)}-new-`;
  for (const name of readdirSync(dirname(file)).filter((each) => each.startsWith(prefix))) {
    const pid = /^(\d+)(-(wal|shm|journal|lock))?$/.exec(name.slice(prefix.length))?.[1];
    if (pid && !isRunning(Number(pid))) rmSync(join(dirname(file), name), { force: true });
  }
}

/** What SQLite and the cycle's lock keep beside a database. */
export const companionsOf = (file: string): string[] => ['-wal', '-shm', '-journal', '-lock'].map((end) => file + end);

/** A database file that is written beside its place and then renamed, so that nobody sees it half made. */
export class DraftFile {
  readonly path: string;
  readonly #target: string;

  constructor(target: string) {
    removeAbandonedDrafts(target);
    this.#target = target;
    this.path = `${target}-new-${process.pid}`;
    this.discard();
  }

  /** The log of a former database would be played into the new one, so it goes first. */
  publish(): void {
    const descriptor = openSync(this.path, 'r+');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    for (const companion of companionsOf(this.#target)) rmSync(companion, { force: true });
    renameSync(this.path, this.#target);
  }

  discard(): void {
    for (const path of [this.path, ...companionsOf(this.path)]) rmSync(path, { force: true });
  }
}
