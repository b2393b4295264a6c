import Screen from 'blessed/lib/widgets/screen.js';
import type { Size } from './frame.ts';

export const moveCursor = (row: number, column: number): string => `\x1b[${row + 1};${column + 1}H`;

/**
 * The one terminal description, in the shape of blessed's compiled terminfo: the ANSI sequences that every
 * emulator has. blessed's own reader is slow and prints errors for many current TERM values.
 */
const ANSI = {
  cup: moveCursor,
  cuf: (columns: number): string => `\x1b[${columns}C`,
  // The surface places the cursor after every draw, so there is none to save or restore.
  sc: (): string => '',
  rc: (): string => '',
  colors: 256,
  unicode: true,
  bools: {},
  numbers: {},
  strings: { parm_right_cursor: true },
};

/**
 * A blank blessed screen whose output goes to `write`. It runs on a stand-in for blessed's Program, which
 * would read the keyboard, set terminal modes and start a tmux process.
 */
export function ansiScreen({ width, height }: Size, write: (output: string) => void): Screen {
  const program = {
    cols: width,
    rows: height,
    tput: ANSI,
    options: {},
    cursorHidden: true,
    // blessed sets modes when it finds this false at the start, and resets them when it finds it true at the end.
    isAlt: true,
    setupTput(): void {},
    on(): void {},
    destroy(): void {},
    clear: (): void => write('\x1b[m\x1b[H\x1b[2J'),
    _write: write,
  };
  const screen = new Screen({ program });
  program.isAlt = false;
  screen.alloc();
  return screen;
}
