import { describe, expect, test } from 'vitest';
import { deletePuller } from '../../src/cycle/pep51.ts';
import { waitingPullers } from '../../src/store/pullers.ts';
import { recordHistory } from '../../src/store/records.ts';
import { GS09, HOME, like, office, on } from './office.ts';
import * as paper from './papers.ts';

const NEWCOMER = '900009001';
const SPARE = { ...HOME, positionNumber: '00000002' };
const places = (hr) => hr.documents().map(({ stage, messages }) => [stage, ...messages].join(' '));

const everything = (hr) => ({
  history: hr.history(),
  records: recordHistory(hr.db, hr.employee().id),
  positions: [hr.position(HOME), hr.position(GS09)],
  notices: hr.notices(),
});

describe('PEP51 rollbacks', () => {
  test.each([
    ['1', 'suspended ALL/025'],
    ['3', 'deleted'],
  ])('type %s restores the record and the abolished position, and leaves the documents %s', (type, place) => {
    const hr = office();
    const before = everything(hr);
    hr.apply(like(paper.promoted, { classificationAction: '1' }), paper.newAddress);
    hr.pull(type);
    expect(hr.state().grade).toBe('09');
    hr.pass();
    expect(everything(hr)).toEqual(before);
    expect(places(hr)).toEqual([place, place]);
  });

  test('type 2 applies the documents again in the same pass, behind an earlier one', () => {
    const hr = office();
    hr.apply(paper.nameChange);
    hr.pull('2');
    hr.enter(on('2026-02-22', paper.fegliChange));
    expect(hr.pass()).toMatchObject({ read: 2, applied: 2 });
    expect(hr.standing()).toEqual(['101', '881', '780']);
  });

  test('rolling back an accession takes the employee off the database, address and all', () => {
    const hr = office().colleague(NEWCOMER);
    hr.apply(like(paper.hired, hr.establish(SPARE)), paper.newAddress);
    hr.pull('1');
    hr.pass();
    expect([hr.employee(), hr.position(SPARE).incumbent, hr.notices()]).toEqual([undefined, undefined, []]);
    expect(hr.documents().map(({ fields }) => fields.override)).toEqual(['F', 'F']);
    for (const document of hr.documents()) hr.rekey(document, { override: '9' });
    expect(hr.pass().applied).toBe(2);
  });

  test.each([
    ['999/006', (hr) => hr.colleague(NEWCOMER).apply(paper.hired)],
    ['999/007', (hr) => hr.establish(HOME, { obligatedSsn: NEWCOMER })],
  ])('%s: nothing changes if the former position is taken', (message, take) => {
    const hr = office();
    hr.apply(paper.promoted, paper.newAddress);
    take(hr);
    const before = everything(hr);
    hr.pull('1');
    hr.pass();
    expect(everything(hr)).toEqual({ ...before, notices: [message] });
    expect(places(hr)).toEqual(['applied', 'applied']);
  });
});

describe('PEP51 on a waiting document', () => {
  test.each([
    ['4', 'suspended ALL/024', 'future', []],
    ['5', 'deleted', 'deleted', ['999/004']],
    ['6', 'suspended ALL/020', 'future', []],
    ['7', 'suspended ALL/021', 'suspended ALL/021', []],
  ])('type %s: %s, then %s', (type, first, second, notices) => {
    const hr = office();
    hr.send(on('2026-04-05', paper.nameChange));
    hr.pull(type, { payPeriod: '07', documentType: '063' });
    hr.pass();
    expect([places(hr), hr.notices()]).toEqual([[first], notices]);
    hr.pass();
    expect(places(hr)).toEqual([second]);
  });

  test('a deleted puller does nothing', () => {
    const hr = office();
    hr.apply(paper.nameChange);
    hr.pull('3');
    expect(() => hr.pull('3')).toThrow('already waiting');
    const [puller] = waitingPullers(hr.db);
    deletePuller(hr.db, puller);
    expect(() => deletePuller(hr.db, puller)).toThrow('No such puller');
    hr.pass();
    expect(places(hr)).toEqual(['applied']);
  });

  test.each([
    ['8', {}, 'must be 1 to 7'],
    ['4', {}, 'need the pay period'],
    ['5', { payPeriod: '07', documentType: '063' }, 'no such document'],
  ])('type %s with %j is refused', (type, fields, message) => {
    expect(() => office().pull(type, fields)).toThrow(message);
  });
});

describe('actions keyed out of order', () => {
  const earlier = on('2026-02-22', paper.fegliChange);

  test('the later one is rolled back and held, and payroll documents stay', () => {
    const hr = office();
    const promotion = hr.apply(paper.promoted);
    hr.apply(paper.newAddress, earlier);
    expect(places(hr)).toEqual(['suspended ALL/025', 'applied', 'applied']);
    expect([hr.state().grade, hr.latest(promotion).fields.override, hr.notices()]).toEqual(['07', 'F', ['999/003']]);

    hr.rekey(promotion, { override: '9' });
    hr.close();
    expect([hr.standing(), hr.notices()]).toEqual([['101', '881', '702'], []]);
  });

  test('an earlier action with errors rolls nothing back', () => {
    const hr = office();
    hr.apply(paper.promoted);
    const before = everything(hr);
    expect(hr.send(like(earlier, { poi: '5371' })).messages).toContain('ALL/017');
    expect(everything(hr)).toEqual(before);
  });

  test('it waits in SINQ if the rollback is blocked', () => {
    const hr = office();
    hr.apply(paper.promoted);
    hr.colleague(NEWCOMER).apply(paper.hired);
    expect(hr.send(earlier).messages).toEqual(['999/006']);
  });

  test('an action from a closed period is not rolled back: the earlier one is rejected', () => {
    const hr = office();
    hr.apply(paper.promoted);
    hr.close();
    expect([hr.send(earlier).stage, hr.state().grade]).toEqual(['suspended', '09']);
  });
});
