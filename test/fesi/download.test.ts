import { expect, test } from 'vitest';
import { RULES } from '../../src/edits/catalog.ts';
import { careerConditional } from '../../src/edits/examples/personnel-actions.ts';
import { peplRecords } from '../../src/fesi/download/pepl.ts';
import { DOWNLOAD_TABLES, tableRecords } from '../../src/fesi/download/tables.ts';
import { findLayout } from '../../src/fesi/layouts.ts';
import { stageExample } from '../../src/sample/scenario.ts';
import { changeTable, SHIPPED_TABLES, tablesOf } from '../../src/store/tables.ts';
import { emptyDatabase, sendThroughPine } from '../support/databases.ts';

const TODAY = '2026-03-09';
const at = (record, start, end) => record.slice(start - 1, end).trimEnd();

function downloadAfter(example, options = {}) {
  const db = emptyDatabase();
  const { stage } = sendThroughPine(db, stageExample(db, example).faulty);
  const warnings = [];
  const records = [...peplRecords(db, { date: TODAY, warn: (message) => warnings.push(message), ...options })];
  return { stage, records, warnings };
}

const bases = [...new Set(RULES.map(({ example }) => example.base))];
const baseOf = (type) => bases.find((base) => base.type === type);

test("an accession goes out at the manual's positions, with its position's data", () => {
  const [record] = downloadAfter({ base: careerConditional }).records;
  const spans = [
    [1, 9],
    [13, 18],
    [19, 21],
    [26, 32],
    [110, 112],
    [429, 466],
    [607, 620],
    [621, 628],
  ];
  expect(spans.map(([start, end]) => at(record, start, end))).toEqual([
    '900008000',
    '260308',
    '063',
    'NF001',
    '101',
    'MANAGEMENT AND PROGRAM ANALYST',
    '11GS0343000701',
    '04310600',
  ]);
});

test('an amount is signed where its picture is', () => {
  const [record] = downloadAfter({
    base: baseOf('130'),
    set: { federalAllowances: 'S02', federalExtra: 2500 },
  }).records;
  expect(at(record, 141, 151)).toBe('01S0200250{');
});

test.each([...new Set(bases.map(({ type }) => type))].filter((type) => type !== '998').sort())(
  'an applied %s has a whole record',
  (type) => {
    const { stage, records, warnings } = downloadAfter({ base: baseOf(type) });
    if (stage === 'future') return expect(records).toEqual([]);
    const sent = type === '031' ? '030' : type;
    expect([records.at(-1).length, at(records.at(-1), 19, 21), warnings]).toEqual([1899, sent, []]);
    expect(at(records.at(-1), 143, 1899) !== '').toBe(findLayout(`PEPL-${sent}-2004`) !== undefined);
  },
);

test('a value too wide for its field is left blank and reported', () => {
  const { records, warnings } = downloadAfter({
    base: baseOf('125'),
    set: { tspPercent: '', tspDollars: 1000 },
    given: { employee: { baseSalary: 19_000_000 } },
  });
  expect([at(records[0], 148, 150), warnings]).toEqual(['', [expect.stringContaining('positions 148-150')]]);
});

test.each([
  ['a suspended document', { annualLeaveCategory: '6' }, {}],
  ["another day's", {}, { date: '2026-03-10' }],
  ["another agency's", {}, { agency: '11' }],
])('%s is left out', (_what, set, options) => {
  expect(downloadAfter({ base: careerConditional, set }, options).records).toEqual([]);
});

test.each(DOWNLOAD_TABLES)('table %s has records of 300 bytes with distinct keys', (table) => {
  const records = tableRecords(SHIPPED_TABLES, table, TODAY);
  expect(new Set(records.map((record) => `${record.slice(0, 3)} ${record.length}`))).toEqual(new Set([`${table} 300`]));
  const keys = records.map((record) => record.slice(0, 30));
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

test('a duty station carries its locality rate', () => {
  const record = tableRecords(SHIPPED_TABLES, '016', TODAY).find((each) => each.startsWith('016110010001'));
  expect([at(record, 71, 90), at(record, 144, 152)]).toEqual(['WASHINGTON', '33940DCB']);
});

test("an instructor's row is in the download", () => {
  const db = emptyDatabase();
  changeTable(db, '076', '0003', { key: '0003', name: 'SHIFT LEAD', department: '' });
  expect(tableRecords(tablesOf(db), '076', TODAY).map((record) => at(record, 4, 7) + at(record, 51, 88))).toContain(
    '0003SHIFT LEAD',
  );
});
