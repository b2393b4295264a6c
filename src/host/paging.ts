import { type Layout, type SlotName, slotsNamed } from './layout.ts';
import type { Handler, Input, Panel, SlotRef } from './panel.ts';

/** How many rows of a list a screen has. */
export const rowsOf = (layout: Layout, name: SlotName): number => slotsNamed(layout, name).length;

/** The selection fields below the end of a short list, to be locked. */
export const unusedRows = (layout: Layout, name: SlotName, used: number): SlotRef[] =>
  slotsNamed(layout, name).filter(({ index }) => index >= used);

/** The row that the operator marked, or else the one that the cursor is on. */
export function chosenRow(input: Input, name: SlotName): number | undefined {
  const marked = input.list(name).findIndex(Boolean);
  return marked >= 0 ? marked : input.rowAtCursor(name);
}

export const FIRST_PAGE = 'THIS IS THE FIRST PAGE';
export const LAST_PAGE = 'THIS IS THE LAST PAGE';

/** PF7 and PF8 for a list of so many pages, counted from 0. At either end they say so. */
export const turnKeys = (
  page: number,
  pages: number,
  show: (page: number, input: Input) => Panel,
): Record<'PF7' | 'PF8', Handler> => ({
  PF7: (input) => (page > 0 ? show(page - 1, input) : input.tell(FIRST_PAGE)),
  PF8: (input) => (page + 1 < pages ? show(page + 1, input) : input.tell(LAST_PAGE)),
});

/** Sets lines in a panel's `$line` slots a page at a time, with PF7 and PF8 and a count in `$page`. */
export function pagedLines(panel: Panel, lines: readonly string[], page = 0): Panel {
  const size = rowsOf(panel.layout, '$line');
  const pages = Math.max(1, Math.ceil((lines.findLastIndex(Boolean) + 1) / size));
  return {
    message: page + 1 < pages ? 'PRESS PF8 FOR MORE' : '',
    ...panel,
    values: {
      ...panel.values,
      $line: lines.slice(page * size, (page + 1) * size),
      $page: `PAGE ${page + 1} OF ${pages}`,
    },
    keys: {
      ...turnKeys(page, pages, (to) => pagedLines(panel, lines, to)),
      ...panel.keys,
    },
  };
}
