const SKIP = { protected: true, numeric: true, color: 'turquoise' };
const INPUT = { highlight: 'underline', color: 'green' };

export const DASHBOARD = {
  title: 'PIPELINE',
  charts: [
    { kind: 'bar', title: 'Documents', labels: ['HELD', 'RELEASED', 'SUSPENSE', 'FUTURE'], values: [0, 7, 12, 3] },
    { kind: 'line', title: 'Applied', labels: ['PP01', 'PP02', 'PP03', 'PP04'], values: [4, 19, 8, 11] },
    { kind: 'table', title: 'Messages', labels: ['CODE', 'TEXT', 'COUNT'], rows: [['088', '{bold}LEAVE{/bold}', '5']] },
  ],
};

export const ASIDE = {
  title: 'Lesson 1',
  paragraphs: ['Type a name in the first field, then press Enter to send it to the host.', 'Then {red-fg}rest{/}.'],
};

/** NAME (10 cells, at row 3), a numeric CODE (3) and a hidden SECRET (6), over a message row and a key legend. */
export const form = (message = '', more = {}) => ({
  erase: true,
  cursor: 166,
  fields: [
    { ...SKIP, address: 1, text: 'MOCK HOST {bold}TAG{/bold} \x1b[31m', bright: true, color: 'white' },
    { ...SKIP, address: 161, text: 'NAME' },
    { ...INPUT, address: 166, text: '' },
    { ...SKIP, address: 177, text: 'CODE' },
    { ...INPUT, address: 182, text: '', numeric: true },
    { ...SKIP, address: 186, text: 'SECRET' },
    { ...INPUT, address: 193, text: '', hidden: true },
    { ...SKIP, address: 200, text: '' },
    { ...SKIP, address: 1761, text: message, color: 'red', bright: true },
    { ...SKIP, address: 1841, text: 'PF2 CHARTS  PF3 BYE  PF4 COACH' },
  ],
  ...more,
});

/** Answers each key with its number, its name and the fields that came with it. PF9 and PF10 break the program. */
export function mockHost(display) {
  let count = 0;
  display.write(form());
  return {
    async receive({ aid, fields }) {
      const more = { PF2: { dashboard: DASHBOARD }, PF4: { aside: ASIDE } }[aid];
      if (aid === 'PF3') display.disconnect('GOODBYE FROM THE HOST');
      else if (aid === 'PF9') throw new Error('The mock host broke.');
      else if (aid === 'PF10') process.exit(7);
      else display.write(form(`REPLY ${++count} ${aid} <${[...fields.values()].join('|')}>`, more));
    },
    close() {},
  };
}
