import type { KeyedText } from '../../domain/dictionary.ts';
import { KEY_FIELDS } from '../../domain/document.ts';
import type { DocumentType } from '../../domain/document-type.ts';
import { DOCUMENT_TYPES, isKeyedInPact } from '../../domain/document-types.ts';
import { toKeyedText } from '../../domain/keying.ts';
import { type Objection, objection } from '../../edits/objection.ts';
import { layout } from '../../host/layout.ts';
import { pagedLines } from '../../host/paging.ts';
import type { Input, Panel } from '../../host/panel.ts';
import type { Session } from '../../host/session.ts';
import { processingPeriod } from '../../store/calendar.ts';
import { tablesOf } from '../../store/tables.ts';
import { type EntryFunction, type EntrySystem, openEntry } from '../forms/entry.ts';
import { nameOn, pagesOf } from '../forms/form.ts';
import { keyObjection, periodLine } from '../forms/key-fields.ts';

const PAYROLL_TYPES = DOCUMENT_TYPES.filter((type) => !isKeyedInPact(type));

function payrollEntry(session: Session, type: DocumentType, key: KeyedText): EntrySystem {
  const pages = pagesOf(type, 'pres/frame');
  const turns = pages.length > 1 ? pages.map((_, page) => `PF${7 + page}=SCRN${page + 1}`) : [];
  return {
    pages,
    key: KEY_FIELDS,
    heading: (page) => ({
      $screenId: `DP${type.code}0${page + 1}M`,
      $title: type.title,
      $page: `PAGE ${page + 1} OF ${pages.length}`,
      $name: nameOn(session.db, key),
      $keys: ['ENTER=SUBMIT', 'PF1=MENU', 'PF5=HELP', ...turns, 'CLR=EXIT'].join('   '),
    }),
    check: ({ fields }) => {
      const missing = type.required?.filter((name) => !fields[name]) ?? [];
      return missing.length > 0 ? objection('THE FIELDS IN RED ARE REQUIRED', ...missing) : undefined;
    },
    menu: () => open(session, key),
  };
}

/** The first screen of the document that the menu's fields name, or why there is none. */
export function openDocument(session: Session, { documentType, ...fields }: KeyedText): Panel | Objection {
  const type = PAYROLL_TYPES.find(({ code }) => code === documentType);
  return (
    keyObjection(tablesOf(session.db), session.user, fields) ??
    (type
      ? openEntry(session, payrollEntry(session, type, fields), fields.entryFunction as EntryFunction, {
          type: type.code,
          fields,
        })
      : objection('KEY A DOCUMENT TYPE FROM THE LIST', 'documentType'))
  );
}

function select(session: Session, input: Input): Panel {
  const result = openDocument(session, toKeyedText(input.elements));
  return 'layout' in result ? result : input.refuse(result.message, ...result.fields);
}

export const open = (session: Session, key: KeyedText = {}): Panel =>
  pagedLines(
    {
      layout: layout('pres/menu'),
      values: { ...key, $period: periodLine(processingPeriod(session.db)) },
      message: 'DC904860 KEY IN REQUIRED DATA AND PRESS ENTER',
      keys: { Enter: (input) => select(session, input) },
    },
    PAYROLL_TYPES.map(({ code, title }) => `${code} ${title}`),
  );
