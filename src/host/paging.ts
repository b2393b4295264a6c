import type { Layout, SlotName } from './layout.ts';
import type { Input, Panel, SlotRef } from './panel.ts';

/** How many rows of a list a screen has. */
export const rowsOf = ({ slots }: Layout, name: SlotName): number => slots.filter((slot) => slot.name === name).length;

/** The selection fields below the end of a short list, to be locked. */
export const unusedRows = ({ slots }: Layout, name: SlotName, used: number): SlotRef[] =>
  slots.filter((slot) => slot.name === name && slot.index >= used);

/** The row that the operator marked, or else the one that the cursor is on. */
export function chosenRow(input: Input, name: SlotName): number | undefined {
  const marked = input.list(name).findIndex(Boolean);
  return marked >= 0 ? marked : input.rowAtCursor(name);
}

export const FIRST_PAGE = 'THIS IS THE FIRST PAGE';
export const LAST_PAGE = 'THIS IS THE LAST PAGE';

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
      PF7: (input) => (page > 0 ? pagedLines(panel, lines, page - 1) : input.tell(FIRST_PAGE)),
      PF8: (input) => (page + 1 < pages ? pagedLines(panel, lines, page + 1) : input.tell(LAST_PAGE)),
      ...panel.keys,
    },
  };
}
