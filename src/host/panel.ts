import type { Values } from '../domain/dictionary.ts';
import type { Aid, Connect } from '../terminal/protocol.ts';
import type { Input } from './input.ts';
import type { Layout, SlotName } from './layout.ts';

/** Text by slot name. A name that is bound more than once takes a list, or one text for all its slots. */
export type SlotText = { readonly [Name in SlotName]?: string | readonly string[] };

/** One slot: a name alone means the first of that name. */
export type SlotRef = SlotName | { readonly name: SlotName; readonly index: number };

/** A screen on show, and what each key does there. A key's handler returns what comes next. */
export interface Panel {
  readonly layout: Layout;
  readonly values?: SlotText;
  /** Stored values to show in output slots that `values` leaves open, formatted by their elements. */
  readonly stored?: Values;
  /** Goes in the `$message` slot, which every screen has. */
  readonly message?: string;
  /** The message reports an error: it is red, and the alarm sounds. */
  readonly error?: boolean;
  /** Drawn in red. The cursor goes to the first input among them. */
  readonly faults?: readonly SlotRef[];
  /** A slot, or a cell address. The default is the first fault, or else the first input field. */
  readonly cursor?: SlotRef | number;
  /** Input slots that are protected for now. */
  readonly locked?: 'all' | readonly SlotRef[];
  /** The host answers any other key: PF5 with help, Clear with the task-code prompt, the rest with a message. */
  readonly keys: { readonly [Key in Aid]?: Handler };
}

export type Handler = (input: Input) => Next | Promise<Next>;

/** Ends the connection. */
export interface HangUp {
  readonly hangUp: string;
}

/** Lends the terminal to another host, such as a lesson's private session, until that one disconnects. */
export interface Loan {
  readonly lendTo: Connect;
  readonly afterwards: () => Next | Promise<Next>;
}

export type Next = Panel | HangUp | Loan;

export const refersTo = (ref: SlotRef, slot: { name: SlotName; index: number }): boolean =>
  typeof ref === 'string' ? ref === slot.name && slot.index === 0 : ref.name === slot.name && ref.index === slot.index;
