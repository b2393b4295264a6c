import { expect, test } from 'vitest';
import { Terminal } from '../../src/terminal/terminal.ts';

const SKIP = { protected: true, numeric: true };
const FORM = {
  erase: true,
  cursor: 6,
  fields: [
    { ...SKIP, address: 1, text: 'NAME' },
    { address: 6, text: '' },
    { ...SKIP, address: 11, text: 'CODE' },
    { address: 16, text: 'AB', numeric: true },
    { ...SKIP, address: 19, text: '' },
  ],
};

function terminalOnForm() {
  const replies = [];
  let display;
  const terminal = new Terminal().connect((given) => {
    display = given;
    display.write(FORM);
    return { receive: async (reply) => void replies.push(reply), close() {} };
  });
  return { terminal, replies, display };
}

test('a full field skips to the next, and Enter sends only what changed', () => {
  const { terminal, replies } = terminalOnForm();
  terminal.type('DANA');
  terminal.press('Enter');
  expect(replies).toEqual([{ aid: 'Enter', cursor: 16, fields: new Map([[6, 'DANA']]) }]);
});

test('inserting into a full field locks the keyboard and changes nothing', () => {
  const { terminal } = terminalOnForm();
  for (const key of ['Tab', 'Insert', { character: 'X' }]) terminal.press(key);
  expect(terminal.lock).toBe('overflow');
  expect(terminal.buffer.rows()[0].trimEnd()).toBe(' NAME      CODE AB');
});

test('keys typed while the host is busy are played on its next screen', () => {
  const { terminal, display } = terminalOnForm();
  terminal.press('Enter');
  terminal.type('JO');
  display.write(FORM);
  expect(terminal.buffer.rows()[0]).toContain('NAME JO');
});
