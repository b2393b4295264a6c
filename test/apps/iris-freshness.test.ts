import { describe, expect, test } from 'vitest';
import { findAccount, removeAccount, saveAccess } from '../../src/store/accounts.ts';
import { businessDate, setBusinessDate } from '../../src/store/calendar.ts';
import { changeTable, tablesOf } from '../../src/store/tables.ts';
import { onDisk, opened } from '../faults/files.ts';
import { connect } from '../support/operator.ts';

describe.each(['the same program', 'another program'])('the next key of an inquiry sees that %s', (who) => {
  /** Two inquiries come first, so that whatever is kept between keys has been kept. */
  async function afterChange(change) {
    const { file } = onDisk();
    const db = opened(file);
    const operator = await (await connect(db)).press('Enter');
    await operator.submit({ $userId: 'NF001', $password: 'TRAIN01', $application: 'IRIS' });
    await operator.submit({ ssn: '900000002', $screen: '101' });
    await operator.submit({ ssn: '900000003' });
    change(who === 'the same program' ? db : opened(file));
    return operator.submit({ ssn: '900000002' });
  }

  test('has moved the business date', async () => {
    expect((await afterChange((db) => setBusinessDate(db, '2026-03-10'))).read('$date')).toBe('03/10/26');
  });

  test('has changed a table', async () => {
    const operator = await afterChange((db) => {
      const station = tablesOf(db).row('016', '110010001');
      changeTable(db, '016', station.key, { ...station, county: 'NEW COUNTY' });
    });
    expect(operator.read('$county')).toBe('NEW COUNTY');
  });

  test('has revoked the office', async () => {
    const operator = await afterChange((db) => saveAccess(db, { ...findAccount(db, 'NF001'), offices: ['11/*'] }));
    expect([operator.screen, operator.message]).toEqual(['signon/menu', expect.stringContaining('WITHDRAWN')]);
  });

  test('has removed the account', async () => {
    expect((await afterChange((db) => removeAccount(db, 'NF001'))).screen).toBe('signon/banner');
  });
});

test('a reading is of one moment, and keeps no answer past a write of its own', () => {
  const { file } = onDisk();
  const [db, other] = [opened(file), opened(file)];
  db.reading(() => {
    setBusinessDate(other, '2026-03-10');
    expect(businessDate(db)).toBe('2026-03-09');
  });
  db.reading(() => {
    expect(businessDate(db)).toBe('2026-03-10');
    setBusinessDate(db, '2026-03-11');
    expect(businessDate(db)).toBe('2026-03-11');
  });
  expect(db.reading(() => businessDate(db))).toBe('2026-03-11');
});
