import { expect, test } from 'vitest';
import { careerConditional, nameChange } from '../../src/edits/examples/personnel-actions.ts';
import { stageExample } from '../../src/sample/scenario.ts';
import { findDocument } from '../../src/store/documents.ts';
import { emptyDatabase, runPine, sendThroughPine } from '../support/databases.ts';
import { ANYONE, signOn } from '../support/operator.ts';

async function inSuspense(set, base = careerConditional) {
  const db = emptyDatabase();
  const { id, fields } = sendThroughPine(db, stageExample(db, { base, set }).faulty);
  const operator = await (await signOn(db, ANYONE)).openSuspense(fields.ssn);
  return { db, operator, ssn: fields.ssn, stored: () => findDocument(db, id) };
}

test('a wrong leave category waits in SINQ until it is corrected', async () => {
  const db = emptyDatabase();
  const { faulty } = stageExample(db, { base: careerConditional, set: { annualLeaveCategory: '6' } });
  const operator = await signOn(db, ANYONE);
  expect((await operator.add(faulty)).message).toContain('DOCUMENT SUCCESSFULLY ADDED');
  expect(runPine(db)).toMatchObject({ read: 1, suspended: 1 });

  await operator.openSuspense(faulty.fields.ssn);
  expect(operator.text()).toContain('088 SCD-LEAVE AND ANNUAL LEAVE CODE NOT VALID');
  expect(operator.cursorField).toBe('annualLeaveCategory');
  expect(operator.isRed('annualLeaveCategory')).toBe(true);
  operator.terminal.type('4');
  expect((await operator.press('Enter')).message).toContain('RETURNS TO THE NEXT PINE PASS');
  expect(runPine(db)).toMatchObject({ read: 1, applied: 1 });
});

test('PF5 explains the message, names the IRIS screen, and keeps what was typed', async () => {
  const { operator } = await inSuspense({ annualLeaveCategory: '6' });
  await operator.fill({ annualLeaveCategory: '8' }).moveTo('annualLeaveCategory').press('PF5');
  expect(operator.text().replace(/\s+/g, ' ')).toMatch(/4 UNDER THREE YEARS.*IRIS SCREEN IR102/);
  expect((await operator.press('Enter')).read('annualLeaveCategory')).toBe('8');
});

test('a clear code releases its message', async () => {
  const { db, operator, stored } = await inSuspense({ birthDate: '1930-06-15' });
  expect(stored().messages).toContain('063/058');
  await operator.submit({ clearCode1: 'y' });
  runPine(db);
  expect(stored().messages).not.toContain('063/058');
});

test('an override code that the document has no use for is refused in red', async () => {
  const { operator, stored } = await inSuspense({ annualLeaveCategory: '6' });
  expect((await operator.submit({ override: 'Q' })).message).toContain('OVERRIDE CODE Q IS NOT VALID');
  expect([operator.cursorField, operator.isRed('override'), stored().ready]).toEqual(['override', true, false]);
});

test('override 4 deletes the document in the next pass', async () => {
  const { db, operator, stored } = await inSuspense({ annualLeaveCategory: '6' });
  await operator.submit({ override: '4' });
  runPine(db);
  expect(stored().stage).toBe('deleted');
});

test('the second of two operators is told, and keeps what they typed', async () => {
  const { db, operator, ssn, stored } = await inSuspense({ annualLeaveCategory: '6' });
  const other = await (await signOn(db, { ...ANYONE, id: 'NF007' })).openSuspense(ssn);
  await other.submit({ step: '02' });
  expect((await operator.submit({ annualLeaveCategory: '4' })).message).toContain('NOT SAVED: NF007 CHANGED');
  expect([operator.read('annualLeaveCategory'), operator.read('step')]).toEqual(['4', '02']);
  expect(stored().fields.annualLeaveCategory).toBe('6');
  await operator.press('Enter');
  expect(stored().fields).toMatchObject({ annualLeaveCategory: '4', step: '02' });
});

test('the list pages both ways, and a row opens under the cursor', async () => {
  const db = emptyDatabase();
  for (let number = 0; number < 20; number++) {
    sendThroughPine(db, stageExample(db, { base: nameChange, set: { payPeriod: '50' } }, number).faulty);
  }
  const operator = await signOn(db, ANYONE, 'SINQ');
  expect((await operator.press('PF8')).read('$ssn')).toBe('900008016');
  expect((await operator.press('PF8')).message).toBe('THIS IS THE LAST PAGE');
  await operator.press('PF7');
  expect((await operator.moveTo('$select', 2).press('Enter')).read('ssn')).toBe('900008002');
});

test("another office's documents are not listed or opened", async () => {
  const { db, ssn } = await inSuspense({ annualLeaveCategory: '6' });
  const outsider = await signOn(db, { ...ANYONE, offices: ['11/*'] }, 'SINQ');
  expect(outsider.text()).not.toContain(ssn);
  expect((await outsider.submit({ ssn })).message).toBe('NO DOCUMENTS IN SUSPENSE FOR THIS SSNO');
});
