import { NULL, type ScreenBuffer, wrap } from './buffer.ts';
import { COLUMNS } from './protocol.ts';

/** A slip that locks the keyboard until Reset. The buffer is always left as it was. */
export type OperatorError = 'protected' | 'numeric' | 'overflow';

type EditKey = (buffer: ScreenBuffer) => OperatorError | undefined;

const isBlank = (character: string): boolean => character === NULL || character === ' ';

/** Shifts text right as far as the first null. Failing that, a trailing blank counts as room. */
function makeRoom(buffer: ScreenBuffer): boolean {
  const cells = buffer.restOfField(buffer.cursor);
  let room = cells.findIndex((cell) => buffer.at(cell) === NULL);
  if (room < 0 && buffer.at(buffer.cursor + cells.length - 1) === ' ') room = cells.length - 1;
  for (let offset = room; offset > 0; offset--)
    buffer.put(buffer.cursor + offset, buffer.at(buffer.cursor + offset - 1));
  return room >= 0;
}

/** Nulls are never sent, so those left of a typed character become blanks to keep it in its column. */
function fillLeadingNulls(buffer: ScreenBuffer): void {
  if (!buffer.formatted) return;
  for (let cell = buffer.cursor; !buffer.attributeAt(cell); cell--) {
    if (buffer.at(cell) === NULL) buffer.put(cell, ' ');
  }
}

/** After a field's last cell the following attribute decides: protected and numeric means skip to the next input. */
function advance(buffer: ScreenBuffer): void {
  let cell = wrap(buffer.cursor + 1);
  for (let next = buffer.attributeAt(cell); next; next = buffer.attributeAt(cell)) {
    cell = next.protected && next.numeric ? buffer.nearestInput(cell, 1) : wrap(cell + 1);
  }
  buffer.cursor = cell;
}

export interface TypingModes {
  readonly insert: boolean;
  /** Off on most emulators, so a host must check digits itself. */
  readonly numericLock: boolean;
}

export function typeCharacter(buffer: ScreenBuffer, character: string, modes: TypingModes): OperatorError | undefined {
  if (!buffer.isWritable(buffer.cursor)) return 'protected';
  if (modes.numericLock && buffer.attributesOf(buffer.cursor).numeric && !/[\d+\-.,]/.test(character)) return 'numeric';
  if (modes.insert && !makeRoom(buffer)) return 'overflow';
  buffer.put(buffer.cursor, character);
  fillLeadingNulls(buffer);
  buffer.setModified(buffer.cursor);
  advance(buffer);
  return undefined;
}

const moveTo =
  (target: (buffer: ScreenBuffer) => number): EditKey =>
  (buffer) => {
    buffer.cursor = wrap(target(buffer));
    return undefined;
  };

/** A key that changes the field under the cursor. */
const changeField =
  (change: (buffer: ScreenBuffer) => void): EditKey =>
  (buffer) => {
    if (!buffer.isWritable(buffer.cursor)) return 'protected';
    change(buffer);
    return undefined;
  };

const fieldStart = (buffer: ScreenBuffer): number => wrap((buffer.attributeAddress(buffer.cursor) ?? -1) + 1);

function deleteCharacter(buffer: ScreenBuffer): void {
  const cells = buffer.formatted
    ? buffer.restOfField(buffer.cursor)
    : buffer.restOfField(buffer.cursor).slice(0, COLUMNS - (buffer.cursor % COLUMNS));
  for (const cell of cells) buffer.put(cell, cell === cells.at(-1) ? NULL : buffer.at(cell + 1));
  buffer.setModified(buffer.cursor);
}

function eraseToEnd(buffer: ScreenBuffer): void {
  for (const cell of buffer.restOfField(buffer.cursor)) buffer.put(cell, NULL);
  buffer.setModified(buffer.cursor);
}

function endOfText(buffer: ScreenBuffer): number {
  if (!buffer.formatted || !buffer.isWritable(buffer.cursor)) return buffer.cursor;
  const cells = buffer.restOfField(fieldStart(buffer));
  const afterText = cells.findLastIndex((cell) => !isBlank(buffer.at(cell))) + 1;
  return fieldStart(buffer) + Math.min(afterText, cells.length - 1);
}

function nextLine(buffer: ScreenBuffer): number {
  const start = wrap(buffer.cursor - (buffer.cursor % COLUMNS) + COLUMNS);
  return buffer.isWritable(start) ? start : buffer.nearestInput(start, 1);
}

const home = (buffer: ScreenBuffer): number => buffer.nearestInput(-1, 1);

/** Unlike Erase EOF this turns the modified tags off, so the host is told nothing of it. */
const eraseInput: EditKey = (buffer) => {
  if (!buffer.formatted) buffer.erase();
  for (const start of buffer.fieldStarts().filter((address) => buffer.startsInput(address))) {
    for (const cell of buffer.restOfField(start)) buffer.put(cell, NULL);
    buffer.setModified(start, false);
  }
  buffer.cursor = home(buffer);
  return undefined;
};

/** The keys that work on the buffer alone, under their x3270 action names. */
export const EDIT_KEYS = {
  Tab: moveTo((buffer) => buffer.nearestInput(buffer.cursor, 1)),
  BackTab: moveTo((buffer) => (buffer.formatted ? buffer.nearestInput(buffer.cursor, -1) : buffer.cursor)),
  Home: moveTo(home),
  Newline: moveTo(nextLine),
  FieldEnd: moveTo(endOfText),
  Left: moveTo(({ cursor }) => cursor - 1),
  Right: moveTo(({ cursor }) => cursor + 1),
  Up: moveTo(({ cursor }) => cursor - COLUMNS),
  Down: moveTo(({ cursor }) => cursor + COLUMNS),
  Delete: changeField(deleteCharacter),
  Erase: changeField((buffer) => {
    if (buffer.cursor === fieldStart(buffer)) return;
    buffer.cursor = wrap(buffer.cursor - 1);
    deleteCharacter(buffer);
  }),
  EraseEOF: changeField(eraseToEnd),
  DeleteField: changeField((buffer) => {
    if (!buffer.formatted) return;
    buffer.cursor = fieldStart(buffer);
    eraseToEnd(buffer);
  }),
  EraseInput: eraseInput,
} satisfies Record<string, EditKey>;

export type EditKeyName = keyof typeof EDIT_KEYS;
