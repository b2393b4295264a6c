import { isValidCode } from '../../domain/codes.ts';
import { type ElementName, elementNamed } from '../../domain/dictionary.ts';
import type { MessageId } from '../../domain/document.ts';
import type { Example } from '../example.ts';
import { edit, type Rule, type RuleDefinition } from '../rule.ts';
import type { Condition } from '../vocabulary.ts';

/** Payroll edits that demand a field, where those of `vocabulary.ts` pass a blank one. */

type Extras = Partial<RuleDefinition>;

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

/** The element is keyed, in digits, and is more than zero. */
export const requiredAmount = (id: MessageId, name: ElementName, example: Example, extras: Extras = {}): Rule =>
  edit(id, {
    fields: [name],
    require: ({ keyed }) => Number(keyed[name] ?? 0) > 0,
    explain: `${elementNamed(name).label} must be more than zero, in digits only. The last two digits are the decimals.`,
    example,
    ...extras,
  });
