import type { ElementName, KeyedText } from '../../domain/dictionary.ts';
import { KEY_FIELDS } from '../../domain/document.ts';
import { PERSONNEL_ACTION } from '../../domain/documents/personnel-action.ts';
import { readKeyed, toKeyedText } from '../../domain/keying.ts';
import { natureOfAction } from '../../domain/nature-of-action.ts';
import { objection } from '../../edits/objection.ts';
import { layout } from '../../host/layout.ts';
import type { Input, Panel } from '../../host/panel.ts';
import type { Session } from '../../host/session.ts';
import { businessDate, processingPeriod } from '../../store/calendar.ts';
import { tablesOf } from '../../store/tables.ts';
import { type EntryFunction, type EntrySystem, openEntry } from '../forms/entry.ts';
import { pagesOf } from '../forms/form.ts';
import { keyObjection, periodLine } from '../forms/key-fields.ts';

const ACTION_KEY: readonly ElementName[] = [...KEY_FIELDS, 'authDate', 'noa', 'authority', 'secondNoa'];

function actionEntry(session: Session, key: KeyedText): EntrySystem {
  const own = key.noa === '101';
  const pages = own
    ? [1, 2].map((page) => layout(`pact/actions/101-${page}`, 'pact/frame'))
    : pagesOf(PERSONNEL_ACTION, 'pact/frame');
  return {
    pages,
    key: ACTION_KEY,
    heading: (page) => ({
      $screenId: `PP${own ? key.noa : '063'}0${page + 1}M`,
      $title: natureOfAction(tablesOf(session.db), key.noa)?.name ?? PERSONNEL_ACTION.title,
      $key: [
        '(PF1=MENU)',
        '(PF5=HELP)',
        ...pages.flatMap((_, other) => (other === page ? [] : [`(PF${7 + other}=SCRN${other + 1})`])),
        '(CLR=EXIT)',
      ],
    }),
    check: ({ fields }) => {
      const [name] = readKeyed(fields, businessDate(session.db)).malformed;
      return name && objection('DC904892 DATA ELEMENT MUST BE NUMERIC AND GREATER THAN ZEROS', name);
    },
    menu: () => open(session, key),
  };
}

function select(session: Session, input: Input): Panel {
  const fields = toKeyedText(input.elements);
  const result =
    keyObjection(tablesOf(session.db), session.user, fields) ??
    openEntry(session, actionEntry(session, fields), fields.entryFunction as EntryFunction, { type: '063', fields });
  return 'layout' in result ? result : input.refuse(result.message, ...result.fields);
}

export const open = (session: Session, key: KeyedText = {}): Panel => ({
  layout: layout('pact/menu'),
  values: { ...key, $period: periodLine(processingPeriod(session.db)) },
  message: 'DC904860 KEY IN REQUIRED DATA AND PRESS ENTER',
  keys: { Enter: (input) => select(session, input) },
});
