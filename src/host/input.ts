import { isElementName, type KeyedText } from '../domain/dictionary.ts';
import { type Aid, COLUMNS, type Reply } from '../terminal/protocol.ts';
import type { Slot, SlotName } from './layout.ts';
import type { Panel, SlotRef, SlotText } from './panel.ts';
import { isOpen, printable, textOf } from './render.ts';

/** One letter for one: `ß` would otherwise grow to `SS` and overrun its field. */
const upperCase = (text: string): string =>
  text.replace(/[a-z\u00e0-\u00f6\u00f8-\u00fe]/g, (letter) => letter.toUpperCase());

/**
 * What the operator sent from a panel. No client is trusted: only open fields are read, cut to their width.
 * Every open field that was shown with text has its tag preset, so one that does not come back is empty.
 */
export class Input {
  readonly aid: Aid;
  readonly panel: Panel;
  readonly cursor: number | undefined;
  readonly #typed = new Map<Slot, string>();

  constructor(panel: Panel, reply: Reply) {
    this.aid = reply.aid;
    this.panel = panel;
    this.cursor = reply.cursor;
    for (const slot of panel.layout.slots.filter((each) => isOpen(panel, each))) {
      const sent = reply.cursor === undefined ? textOf(panel, slot) : (reply.fields.get(slot.address) ?? '');
      this.#typed.set(slot, upperCase(printable(sent).slice(0, slot.width)).trim());
    }
  }

  /** The text in each slot of a name, upper case and trimmed. */
  list(name: SlotName): string[] {
    return this.panel.layout.slots
      .filter((slot) => slot.name === name)
      .map((slot) => this.#typed.get(slot) ?? textOf(this.panel, slot));
  }

  text(name: SlotName): string {
    return this.list(name)[0] ?? '';
  }

  /** The open fields that are bound to elements. A blank one is `''`. */
  get elements(): KeyedText {
    const fields: KeyedText = {};
    for (const [{ name, index }, text] of this.#typed) if (index === 0 && isElementName(name)) fields[name] = text;
    return fields;
  }

  /** The slot under the cursor, counting the cell on either side of it. */
  get slotAtCursor(): Slot | undefined {
    const cursor = this.cursor ?? -2;
    const within = (margin: number): Slot | undefined =>
      this.panel.layout.slots.find(
        ({ address, width }) => cursor >= address - margin && cursor < address + width + margin,
      );
    return within(0) ?? within(1);
  }

  /** Which row of a list the cursor is on, anywhere along that row. */
  rowAtCursor(name: SlotName): number | undefined {
    const row = Math.floor((this.cursor ?? -1) / COLUMNS);
    return this.panel.layout.slots.find((slot) => slot.name === name && Math.floor(slot.address / COLUMNS) === row)
      ?.index;
  }

  /** The panel just as the operator left it, but for passwords. */
  same(): Panel {
    const typed = [...this.#typed.keys()].map(({ name, styles }) => [
      name,
      styles.includes('hidden') ? '' : this.list(name),
    ]);
    const values: SlotText = { ...this.panel.values, ...Object.fromEntries(typed) };
    return { ...this.panel, values, cursor: this.cursor };
  }

  /** Stays on the panel and says something. */
  tell(message: string): Panel {
    return { ...this.same(), message, error: false };
  }

  /** Stays on the panel with an error. The fields at fault turn red, and the cursor goes to the first. */
  refuse(message: string, ...faults: SlotRef[]): Panel {
    const refused = { ...this.same(), message, error: true };
    return faults.length > 0 ? { ...refused, faults, cursor: undefined } : refused;
  }
}
