/** The little that is used of blessed's and blessed-contrib's inner modules, which ship no types. */

declare module 'blessed/lib/widgets/screen.js' {
  export type Line = [style: number, character: string][] & { dirty: boolean };

  export default class Screen {
    constructor(options: { program: object });
    lines: Line[];
    /** Makes blank lines of the program's size, and clears the window. */
    alloc(): void;
    /** Writes the cells of dirty lines that differ from what was last written. */
    draw(firstRow: number, lastRow: number): void;
    /** Lays the attached widgets out into `lines`, then draws. */
    render(): void;
    append(widget: object): void;
    destroy(): void;
  }
}

declare module 'blessed-contrib/lib/widget/*' {
  export default class Widget {
    constructor(options: object);
    setData(data: object): void;
  }
}
