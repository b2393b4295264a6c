import { isValidCode } from '../domain/codes.ts';
import { type ElementName, elementNamed, type Value } from '../domain/dictionary.ts';
import type { MessageId } from '../domain/document.ts';
import type { DocumentContext } from '../domain/document-context.ts';
import { type ActionKind, CANCELLATION, CORRECTION } from '../domain/nature-of-action.ts';
import type { Example } from './example.ts';
import { edit, type Rule, type RuleDefinition } from './rule.ts';

/** The words that rules are written in. */

export type Condition = (context: DocumentContext) => boolean;

/** A set of codes, or the codes with blanks between: `'A B E F'`. */
export type Codes = ReadonlySet<string> | string;

const setsByList = new Map<string, ReadonlySet<string>>();

function setOf(list: string): ReadonlySet<string> {
  const set = setsByList.get(list) ?? new Set(list.split(' '));
  if (!setsByList.has(list)) setsByList.set(list, set);
  return set;
}

export const isOneOf = (value: Value | undefined, codes: Codes): boolean =>
  typeof value === 'string' && (typeof codes === 'string' ? setOf(codes) : codes).has(value);

export const isCorrection: Condition = ({ keyed }) => keyed.noa === CORRECTION;
export const isCancellation: Condition = ({ keyed }) => keyed.noa === CANCELLATION;
export const isAmendment: Condition = (context) => isCorrection(context) || isCancellation(context);
export const isAccession: Condition = (context) => context.isAccession;

/** The 900 series takes on volunteers and enrollees, who have no tenure, leave or insurance to key. */
export const isAppointment: Condition = ({ isAccession, noa }) => isAccession && noa < '900';

/** An unofficial action: it has no nature of action and makes no SF-50. */
export const isUpdate: Condition = ({ document, text }) => document.type === '063' && !text.noa && !text.secondNoa;

/** The document carries out one of these actions, as its first or second. Correcting or cancelling one does not count. */
export const actionIs =
  (codes: Codes): Condition =>
  (context) =>
    !isAmendment(context) && (isOneOf(context.keyed.noa, codes) || isOneOf(context.keyed.secondNoa, codes));

export const actionKindIs =
  (...kinds: ActionKind[]): Condition =>
  (context) =>
    !isAmendment(context) && context.nature !== undefined && kinds.includes(context.nature.kind);

export const mergedIs =
  (name: ElementName, codes: Codes): Condition =>
  ({ merged }) =>
    isOneOf(merged[name], codes);

export const keyedIs =
  (name: ElementName, codes: Codes): Condition =>
  ({ keyed }) =>
    isOneOf(keyed[name], codes);

export const agencyIs = (codes: Codes): Condition => keyedIs('agency', codes);

/** Something other than blanks or erasing zeros was keyed in each, well formed or not. */
export const isKeyed =
  (...names: ElementName[]): Condition =>
  ({ keyed, malformed }) =>
    names.every((name) => (keyed[name] !== undefined && keyed[name] !== 0) || malformed.includes(name));

export const isBlank = (...names: ElementName[]): Condition => not(anyOf(...names.map((name) => isKeyed(name))));

/** The action leaves an existing employee with another value than they had. */
export const changes =
  (name: ElementName): Condition =>
  ({ employee, isAccession, stored, merged }) =>
    employee !== undefined && !isAccession && merged[name] !== stored[name];

/** The remark codes of an action, which are keyed run together. */
export const remarkCodes = (remarks = ''): string[] => remarks.replaceAll(' ', '').match(/.{1,3}/g) ?? [];

export const hasRemark =
  (codes: Codes): Condition =>
  ({ keyed }) =>
    remarkCodes(keyed.remarks).some((code) => isOneOf(code, codes));

export const allOf =
  (...conditions: Condition[]): Condition =>
  (context) =>
    conditions.every((condition) => condition(context));

export const anyOf =
  (...conditions: Condition[]): Condition =>
  (context) =>
    conditions.some((condition) => condition(context));

export const not =
  (condition: Condition): Condition =>
  (context) =>
    !condition(context);

type Extras = Partial<RuleDefinition>;

const FORMS = {
  date: 'a real date, keyed as month, day and year with two digits each',
  money: 'an amount in cents, digits only, with no point',
  number: 'digits only',
  digits: 'digits that fill the field',
};

/** The commonest edit: if the element is keyed, it is a date that exists, or digits where digits belong. */
export function wellFormed(id: MessageId, name: ElementName, example: Example, extras: Extras = {}): Rule {
  const { type, label } = elementNamed(name);
  if (type === 'text' || type === 'code') throw new Error(`${id}: any text is a well-formed ${name}.`);
  return edit(id, {
    fields: [name],
    require: ({ malformed }) => !malformed.includes(name),
    explain: `${label} must be ${FORMS[type]}.`,
    example,
    ...extras,
  });
}

/** The next commonest: if the element is keyed, it is one of its codes in TMGT. */
export const validCode = (id: MessageId, name: ElementName, example: Example, extras: Extras = {}): Rule =>
  edit(id, {
    fields: [name],
    require: ({ text, erased, tables }) =>
      !text[name] || erased.includes(name) || isValidCode(tables, name, text[name]),
    explain: `What was keyed for ${elementNamed(name).label} is not one of its codes. PF5 on the field lists them.`,
    example,
    ...extras,
  });

/** The same rule, for an element that no employee can be without. */
export const essential = (rule: Rule): Rule =>
  edit(rule.id, { ...(rule as RuleDefinition), essential: rule.fields[0] });
