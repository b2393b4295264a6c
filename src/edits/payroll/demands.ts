import { isValidCode } from '../../domain/codes.ts';
import { type ElementName, elementNamed } from '../../domain/dictionary.ts';
import type { MessageId } from '../../domain/document.ts';
import type { Example } from '../example.ts';
import { edit, type Rule, type RuleDefinition } from '../rule.ts';
import type { Condition } from '../vocabulary.ts';

/** What edits of every payroll document demand. Unlike those of `vocabulary.ts`, these rules reject a blank field. */

type Extras = Partial<RuleDefinition>;

export const isOnFile: Condition = ({ record }) => record !== undefined;

export const areWellFormed =
  (...names: ElementName[]): Condition =>
  ({ malformed }) =>
    !names.some((name) => malformed.includes(name));

export const hasCode =
  (name: ElementName): Condition =>
  ({ text, tables }) =>
    isValidCode(tables, name, text[name] ?? '');

/** The element is keyed, and is one of its codes. */
export const requiredCode = (id: MessageId, name: ElementName, example: Example, extras: Extras = {}): Rule =>
  edit(id, {
    fields: [name],
    require: hasCode(name),
    explain: `${elementNamed(name).label} must be keyed as one of its codes. PF5 on the field lists them.`,
    example,
    ...extras,
  });

/** An amount that a new record needs, and that is above zero wherever it is keyed. */
export const positiveAmount = (
  id: MessageId,
  name: ElementName,
  isAdded: Condition,
  example: Example,
  extras: Extras = {},
): Rule =>
  edit(id, {
    fields: [name],
    when: (context) => isAdded(context) || Boolean(context.text[name]),
    require: ({ keyed }) => Boolean(keyed[name]),
    explain: `${elementNamed(name).label} must be above zero, keyed in cents with no point.`,
    example,
    ...extras,
  });
