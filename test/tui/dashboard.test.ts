import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { drawDashboard } from '../../src/tui/dashboard.ts';
import { Frame } from '../../src/tui/frame.ts';
import { chooseTheme } from '../../src/tui/theme.ts';
import { desk } from './desk.ts';

function drawn(charts, size = { width: 80, height: 25 }) {
  const frame = new Frame(size, 0);
  drawDashboard(frame, chooseTheme('mono', {}), { title: 'TITLE', charts });
  return frame.rows();
}

test('a dashboard covers the screen, takes attention keys only, and goes with the next screen', async () => {
  const operator = desk();
  operator.press('F2');
  await vi.waitFor(() => expect(operator.text()).toContain('PIPELINE'), 30_000);
  expect(operator.text()).toMatch(/088 +\{bold\}LEAVE\{\/bold\} +5/);
  expect(operator.rows()[23]).toContain('PF3 BYE');
  operator.press('x', 'F5');
  expect(operator.text()).toContain('REPLY 2 PF5 <>');
  expect(operator.text()).not.toContain('PIPELINE');
});

test('bars stand over their figures and labels, in proportion', () => {
  const rows = drawn([{ kind: 'bar', title: '', labels: ['NONE', 'HALF', 'ALL'], values: [0, 50, 100] }], {
    width: 80,
    height: 24,
  });
  const labels = rows.findIndex((row) => row.includes('HALF'));
  const heightOf = (label) => rows.filter((row) => row[rows[labels].indexOf(label)] === '\u2588').length;
  expect(rows[labels - 1]).toMatch(/0 +50 +100/);
  expect(['NONE', 'HALF', 'ALL'].map(heightOf)).toEqual([0, 8, 16]);
});

test('a chart says when it has no room for everything', () => {
  const labels = Array.from({ length: 40 }, (_, index) => `LABEL${index}`);
  expect(drawn([{ kind: 'bar', title: '', labels, values: labels.map(() => 1) }]).join()).toContain('first 9 of 40');
});

test('any figures and text fit any window, odd or tiny, and leave the last two rows free', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '1', '{', '{bold}', '\x1b[31m', '\n', '\u65e5'), maxLength: 6 });
  const figure = fc.oneof(fc.nat(20), fc.integer(), fc.constantFrom(0, 0.25, Number.NaN, Number.POSITIVE_INFINITY));
  const chart = fc.record({
    kind: fc.constantFrom('bar', 'line', 'table'),
    title: text,
    labels: fc.array(text),
    values: fc.array(figure),
    rows: fc.array(fc.array(text, { maxLength: 3 })),
  });
  const size = fc.record({ width: fc.integer({ min: 1, max: 141 }), height: fc.integer({ min: 3, max: 45 }) });
  fc.assert(
    fc.property(fc.array(chart, { maxLength: 5 }), size, (charts, window) => {
      const rows = drawn(charts, window);
      expect(rows.join('')).toHaveLength(window.width * window.height);
      expect(rows.join('')).toMatch(/^[ -~\u2588\u2800-\u28ff]*$/);
      expect(rows.slice(-2).join('').trim()).toBe('');
    }),
    { seed: 3270, numRuns: 120 },
  );
});
