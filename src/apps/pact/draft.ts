import { unstored } from '../../cycle/life-cycle.ts';
import { type Account, reaches } from '../../domain/account.ts';
import { type ElementName, type KeyedText, omit, pick } from '../../domain/dictionary.ts';
import type { Draft } from '../../domain/document.ts';
import { DocumentContext } from '../../domain/document-context.ts';
import { documentType } from '../../domain/document-types.ts';
import { toKeyedText } from '../../domain/keying.ts';
import type { Objection } from '../../edits/objection.ts';
import { objectionsTo } from '../../edits/pact/check.ts';
import { awaitsRemarks, mandatoryRemarks, typedRemarks } from '../../edits/pact/remark-texts.ts';
import { elementsOn, type Layout } from '../../host/layout.ts';
import type { Database } from '../../store/database.ts';
import { employeesWithSsn } from '../../store/employees.ts';
import { filesOf } from '../../store/files.ts';
import { tablesOf } from '../../store/tables.ts';

/** What PACT generates on a personnel action, how it checks one, and how it stores it. None of it needs PACT's frame. */

export const NAME: readonly ElementName[] = ['lastName', 'firstName', 'middleName'];

/** The mandatory remarks, and the name if the SSN is that of someone in one of the user's offices. */
export function generatedFields(db: Database, user: Account, key: KeyedText): KeyedText {
  const known = employeesWithSsn(db, key.ssn ?? '').filter(({ state }) => reaches(user, state));
  const employee = known.find(({ state }) => state.agency === key.agency) ?? known[0];
  return toKeyedText({ ...pick(employee?.state ?? {}, NAME), remarks: mandatoryRemarks(tablesOf(db), key).join('') });
}

/** The online edits' objection to a draft: of several, the one whose field comes first on these pages. */
export function checkAction(db: Database, draft: Draft, pages: readonly Layout[]): Objection | undefined {
  const files = filesOf(db);
  const context = new DocumentContext(unstored(draft, '', files.today), documentType(draft.type), files);
  const order = pages.flatMap(elementsOn);
  const place = ({ fields }: Objection): number =>
    fields.map((name) => order.indexOf(name)).find((index) => index >= 0) ?? order.length;
  return objectionsTo(context).sort((a, b) => place(a) - place(b))[0];
}

/** The draft as it is stored. One that the operator releases waits in status W while a remark lacks its text. */
export function settleAction(db: Database, { type, fields, remarkTexts = {} }: Draft): Draft {
  const tables = tablesOf(db);
  const texts = typedRemarks(tables, fields).flatMap(({ code }) =>
    remarkTexts[code] ? [[code, remarkTexts[code]]] : [],
  );
  const draft: Draft = {
    type,
    fields: omit(fields, ['nextDocument']),
    remarkTexts: texts.length > 0 ? Object.fromEntries(texts) : undefined,
  };
  if (fields.entryStatus === 'H' || fields.entryStatus === 'I') return draft;
  return { ...draft, fields: { ...draft.fields, entryStatus: awaitsRemarks(tables, draft) ? 'W' : 'R' } };
}
