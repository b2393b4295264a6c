import type Screen from 'blessed/lib/widgets/screen.js';
import { ansiScreen, moveCursor } from './ansi-screen.ts';
import type { Frame } from './frame.ts';

const SHOW_CURSOR = '\x1b[?25h';
const HIDE_CURSOR = '\x1b[?25l';

/** Frames go straight into blessed's cells, past its parsing of tags and escapes, and it sends those that changed. */
export class Surface {
  #screen: Screen | undefined;
  #output = '';

  /** What to send to the terminal so that it shows this frame. */
  update(frame: Frame): string {
    const { width, height, characters, styles, cursor } = frame;
    if (this.#screen?.lines.length !== height || this.#screen.lines[0]?.length !== width) this.clear();
    this.#screen ??= ansiScreen(frame, (output) => {
      this.#output += output;
    });
    let index = 0;
    for (const line of this.#screen.lines) {
      for (let column = 0; column < width; column++, index++) {
        const cell = line[column];
        if (!cell || (cell[0] === styles[index] && cell[1] === characters[index])) continue;
        cell[0] = styles[index] ?? cell[0];
        cell[1] = characters[index] ?? cell[1];
        line.dirty = true;
      }
    }
    this.#screen.draw(0, height - 1);
    const drawn = this.#output;
    this.#output = '';
    return HIDE_CURSOR + drawn + (cursor ? moveCursor(cursor.top, cursor.left) + SHOW_CURSOR : '');
  }

  /** Forgets what the terminal shows, and lets go of the process events that a blessed screen listens to. */
  clear(): void {
    this.#screen?.destroy();
    this.#screen = undefined;
  }
}
