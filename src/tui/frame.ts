import { cellText } from './characters.ts';

/** Colours and flags packed into one number, as blessed keeps them in a cell. */
export type Style = number;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly left: number;
  readonly top: number;
}

export type Area = Point & Size;

export const centred = (inner: Size, outer: Size): Area => ({
  ...inner,
  left: Math.max(0, Math.floor((outer.width - inner.width) / 2)),
  top: Math.max(0, Math.floor((outer.height - inner.height) / 2)),
});

/** A picture of the whole window, one character a cell. Whatever falls outside it is clipped. */
export class Frame implements Size {
  readonly width: number;
  readonly height: number;
  readonly characters: string[];
  readonly styles: Uint32Array;
  /** Hidden when undefined. */
  cursor: Point | undefined;

  constructor({ width, height }: Size, background: Style) {
    this.width = width;
    this.height = height;
    this.characters = new Array<string>(width * height).fill(' ');
    this.styles = new Uint32Array(width * height).fill(background);
  }

  /** For a character known to be printable and one column wide. Anything else goes through `write`. */
  put(left: number, top: number, character: string, style: Style): void {
    if (left < 0 || left >= this.width || top < 0 || top >= this.height) return;
    this.characters[top * this.width + left] = character;
    this.styles[top * this.width + left] = style;
  }

  write(left: number, top: number, text: string, style: Style): void {
    const shown = cellText(text);
    for (let offset = 0; offset < shown.length; offset++) this.put(left + offset, top, shown.charAt(offset), style);
  }

  /** An empty box. Its border is ASCII, because line-drawing sets come out as letters on some terminals. */
  box({ left, top, width, height }: Area, title: string, style: Style): void {
    const inner = Math.max(0, width - 2);
    for (let row = 1; row < height - 1; row++) this.write(left, top + row, `|${' '.repeat(inner)}|`, style);
    this.write(left, top, `+${cellText(`- ${title} `).slice(0, inner).padEnd(inner, '-')}+`, style);
    this.write(left, top + height - 1, `+${'-'.repeat(inner)}+`, style);
  }

  rows(): string[] {
    return Array.from({ length: this.height }, (_, row) =>
      this.characters.slice(row * this.width, (row + 1) * this.width).join(''),
    );
  }
}
