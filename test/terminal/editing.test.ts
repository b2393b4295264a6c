import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NULL, ScreenBuffer } from '../../src/terminal/buffer.ts';
import { EDIT_KEYS, typeCharacter } from '../../src/terminal/editing.ts';
import { CELLS } from '../../src/terminal/protocol.ts';

const SEEDED = { seed: 3270, numRuns: 100 };
const SKIP = { protected: true, numeric: true };
const ADDRESSES = [...Array(CELLS).keys()];

/** Fields end to end from any cell, so that some cross a row's end and some the screen's. */
const screens = fc
  .record({
    start: fc.oneof(fc.nat(CELLS - 1), fc.integer({ min: CELLS - 20, max: CELLS - 1 })),
    fields: fc.array(
      fc.record({ width: fc.nat(8), filled: fc.nat(8), protected: fc.boolean(), numeric: fc.boolean() }),
      { minLength: 1, maxLength: 6 },
    ),
  })
  .map(({ start, fields }) => {
    let next = start;
    const placed = fields.map(({ width, filled, ...attributes }) => {
      const address = next % CELLS;
      next += width + 1;
      return { ...attributes, address, text: 'ABCDEFGH'.slice(0, Math.min(width, filled)) };
    });
    return { erase: true, cursor: start, fields: [...placed, { ...SKIP, address: next % CELLS, text: 'END' }] };
  });

const typing = fc.record({
  character: fc.constantFrom('x', '7', ' '),
  insert: fc.boolean(),
  numericLock: fc.boolean(),
});
const strokes = fc.array(fc.oneof(typing, fc.constantFrom(...Object.keys(EDIT_KEYS))), { maxLength: 25, size: 'max' });

function bufferOf(screen) {
  const buffer = new ScreenBuffer();
  buffer.write(screen);
  return buffer;
}

const strike = (buffer, key) =>
  typeof key === 'string' ? EDIT_KEYS[key](buffer) : typeCharacter(buffer, key.character, key);
const contents = (buffer, cells = ADDRESSES) => cells.map((cell) => buffer.at(cell)).join('');
const fieldText = (buffer, start) => contents(buffer, buffer.restOfField(start));

test('no keys change protected text, move a field, or take the cursor off the screen', () => {
  fc.assert(
    fc.property(screens, strokes, (screen, keys) => {
      const [before, buffer] = [bufferOf(screen), bufferOf(screen)];
      for (const key of keys) strike(buffer, key);
      expect(buffer.fieldStarts()).toEqual(before.fieldStarts());
      for (const { address } of screen.fields.filter((field) => field.protected)) {
        expect(fieldText(buffer, address)).toBe(fieldText(before, address));
        expect(buffer.modifiedFields().has(address)).toBe(false);
      }
      expect(ADDRESSES[buffer.cursor]).toBe(buffer.cursor);
    }),
    SEEDED,
  );
});

test('an operator error leaves text, tags and cursor as they were', () => {
  const errors = new Set();
  const stateOf = (buffer) => [contents(buffer), [...buffer.modifiedFields()], buffer.cursor].join();
  fc.assert(
    fc.property(screens, strokes, (screen, keys) => {
      const buffer = bufferOf(screen);
      for (const key of keys) {
        const before = stateOf(buffer);
        const error = strike(buffer, key);
        if (!error) continue;
        errors.add(error);
        expect(stateOf(buffer)).toBe(before);
      }
    }),
    SEEDED,
  );
  expect([...errors].sort()).toEqual(['numeric', 'overflow', 'protected']);
});

test('every field that changed is sent, without its nulls, unless Erase Input changed it', () => {
  fc.assert(
    fc.property(screens, strokes, (screen, keys) => {
      const [before, buffer] = [bufferOf(screen), bufferOf(screen)];
      for (const key of keys) if (key !== 'EraseInput') strike(buffer, key);
      const changed = buffer.fieldStarts().filter((start) => fieldText(buffer, start) !== fieldText(before, start));
      const sent = buffer.modifiedFields();
      expect(changed.map((start) => sent.get(start))).toEqual(
        changed.map((start) => fieldText(buffer, start).replaceAll(NULL, '')),
      );
    }),
    SEEDED,
  );
});

test('within a field, editing does what the same edits do to a string', () => {
  const edits = fc.array(fc.constantFrom('type', 'insert', 'Left', 'Right', 'Delete', 'Erase', 'EraseEOF'), {
    maxLength: 30,
    size: 'max',
  });
  fc.assert(
    fc.property(fc.constantFrom(1, 75, CELLS - 5), edits, (address, keys) => {
      const fields = [
        { address, text: 'HELLO' },
        { ...SKIP, address: (address + 41) % CELLS, text: '' },
      ];
      const buffer = bufferOf({ erase: true, cursor: address, fields });
      const text = [...'HELLO'];
      let at = 0;
      keys.forEach((key, index) => {
        if ((key === 'Left' && at === 0) || (key === 'Right' && at === text.length)) return;
        const character = String(index % 10);
        const typed = key === 'type' || key === 'insert';
        strike(buffer, typed ? { character, insert: key === 'insert' } : key);
        if (typed) text.splice(at++, key === 'type' ? 1 : 0, character);
        else if (key === 'Delete') text.splice(at, 1);
        else if (key === 'EraseEOF') text.splice(at);
        else if (key === 'Right') at++;
        else if (at > 0) text.splice(--at, key === 'Erase' ? 1 : 0);
      });
      expect(fieldText(buffer, address)).toBe(text.join('').padEnd(40, NULL));
      expect(buffer.cursor).toBe((address + at) % CELLS);
    }),
    SEEDED,
  );
});

test('Tab visits every input field in screen order, and BackTab retraces it', () => {
  fc.assert(
    fc.property(screens, (screen) => {
      const buffer = bufferOf(screen);
      const inputs = screen.fields
        .filter((field) => !field.protected && fieldText(buffer, field.address) !== '')
        .map(({ address }) => address)
        .sort((a, b) => a - b);
      const cursorAfter = (key) => strike(buffer, key) ?? buffer.cursor;
      expect(inputs.map((_, index) => cursorAfter(index ? 'Tab' : 'Home'))).toEqual(inputs);
      strike(buffer, 'Tab');
      expect(inputs.map(() => cursorAfter('BackTab'))).toEqual(inputs.toReversed());
    }),
    SEEDED,
  );
});
