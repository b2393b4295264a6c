import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { shippedPath } from '../src/store/shipped-files.ts';
import { Tmux } from './support/tmux.ts';
import { lacks } from './support/tools.ts';

/** Keystrokes as an operator makes them: a full field skips on by itself, and `\t` leaves any other. */
const ACCESSION = {
  menu: '900000001AG90531705030826ATRN\t\t101ACM',
  firstScreen: [
    'RIVERS\tDANA\tL\t',
    '061598030826F',
    'AG905317T000070700000001',
    'GS0104310600\t',
    'PA12',
    '3C0\t',
    '90',
    'K030826',
    'F\t',
    '1320',
    '5202011',
    'X2030826',
    '03082603082602',
    '4\t7A',
  ].join(''),
  secondScreen: [
    '030826030826',
    '\t6',
    'YN',
    'D0500',
    '00\t\t',
    '0\t\t',
    '\t\t',
    '00',
    '\tN\t',
    '\t030826',
    '030826',
  ].join(''),
};

describe.skipIf(lacks('tmux'))('through a real pseudo-terminal', () => {
  let folder;
  let window;

  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'nfc3270-'));
  });

  afterEach(() => {
    window.close();
    rmSync(folder, { recursive: true });
  });

  function send(text, key, expected) {
    if (text) window.type(text);
    window.press(key);
    return window.waitFor(expected);
  }

  async function start(application, expected) {
    window?.close();
    window = new Tmux([process.execPath, shippedPath('dist/main.js'), '--db', join(folder, 'job.db')]);
    await window.waitFor('TRAINING SIMULATOR', 90_000);
    await send('', 'Enter', 'ENTER USER ID');
    await send(`nf001\ttrain01\t\t${application}`, 'Enter', expected);
  }

  async function go(application, expected) {
    await send('', 'C-l', 'ENTER NEXT TASK CODE');
    await send(application, 'Enter', expected);
  }

  async function runPine(expected) {
    await go('oper', 'BUSINESS DATE');
    await send('', 'F8', expected);
  }

  async function inquire(ssn, program, expected) {
    await go('iris', 'IR000');
    return send(`${ssn}${program}`, 'Enter', expected);
  }

  /** Walks the cursor with the arrow keys to the field after a caption, and types there. */
  async function typeAt(caption, text) {
    const rows = window.text().split('\n');
    const row = rows.findIndex((line) => line.includes(caption));
    const [down, right] = [
      row - window.variable('cursor_y'),
      rows[row].indexOf(caption) + caption.length + 1 - window.variable('cursor_x'),
    ];
    const arrows = (count, back, forth) => Array(Math.abs(count)).fill(count < 0 ? back : forth);
    window.press(...arrows(down, 'Up', 'Down'), ...arrows(right, 'Left', 'Right'), 'C-e');
    window.type(text);
    await window.waitFor((screen) => screen.split('\n')[row].replace(/\D/g, '').includes(text.replace(/\D/g, '')));
  }

  test('a hire with the wrong leave category is fixed in SINQ, shows in IRIS, and survives a restart', async () => {
    await start('pact', 'DC904860');
    await send(ACCESSION.menu, 'Enter', 'PP10101M');
    await send(ACCESSION.firstScreen, 'F8', 'PP10102M');
    await send(ACCESSION.secondScreen, 'Enter', 'DOCUMENT SUCCESSFULLY ADDED');
    await runPine('1 READ, 0 APPLIED, 1 SUSPENDED');
    await inquire('900000001', '101', 'SSNO NOT FOUND');

    await go('sinq', 'SUSPENSE INQUIRY');
    const suspended = await send('900000001', 'Enter', 'OVERRIDE');
    expect(suspended.match(/^ \d{3} .*/gm)).toEqual([' 088 SCD-LEAVE AND ANNUAL LEAVE CODE NOT VALID']);
    await send('4', 'Enter', 'RETURNS TO THE NEXT PINE PASS');
    await runPine('1 READ, 1 APPLIED');

    await send('', 'C-c', /quit/i);
    await send('', 'y', 'EXIT 0');
    await start('sinq', 'SUSPENSE INQUIRY');
    const salary = await inquire('900000001', '101', 'RIVERS');
    expect(salary).toMatch(/SCHEDULED SALARY +43,106\.00/);
    expect(salary).toMatch(/ADJUSTED SALARY +57,736\.00/);
    expect(await inquire('900000001', '125', 'IR125')).toMatch(/\b101\b.*ACM/);
  });

  test('a promotion with the wrong salary and then a resignation reach IRIS', async () => {
    await start('pact', 'DC904860');
    await send('900000002AG90531705030826ATRN\t\t702N3M', 'Enter', 'CALLOWAY');
    await typeAt('EFFECTIVE DATE', '030826');
    await typeAt('PMSO KEY: DEPT', 'AG905317T000090900000001');
    await typeAt('PAY PLAN', 'GS0105227700');
    await send('', 'Enter', 'DOCUMENT SUCCESSFULLY ADDED');
    await runPine('1 READ, 0 APPLIED, 1 SUSPENDED');
    await go('sinq', 'SUSPENSE INQUIRY');
    await send('900000002', 'Enter', '471 BASE SALARY NOT VALID');
    await send('05272700', 'Enter', 'RETURNS TO THE NEXT PINE PASS');
    await runPine('1 READ, 1 APPLIED');
    expect(await inquire('900000002', '101', 'CALLOWAY')).toMatch(/SCHEDULED SALARY +52,727\.00/);

    await go('pact', 'DC904860');
    await send('900000002AG90531705030926ATRN\t\t317RPM', 'Enter', 'CALLOWAY');
    await typeAt('EFFECTIVE DATE', '032026');
    await send('', 'Enter', 'DOCUMENT SUCCESSFULLY ADDED');
    await runPine('1 READ, 1 APPLIED');
    expect(await inquire('900000002', '125', 'IR125')).toMatch(/\b317\b.*RPM[\s\S]*\b702\b.*N3M/);
  });
});
