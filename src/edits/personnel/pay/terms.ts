import { isValidCode } from '../../../domain/codes.ts';
import type { ElementName, Value } from '../../../domain/dictionary.ts';
import { SYSTEM_BATCH } from '../../../domain/document.ts';
import type { DocumentContext } from '../../../domain/document-context.ts';
import type { GradeAndStep } from '../../../domain/pay-rates.ts';
import { actionKindIs, type Condition, isOneOf, mergedIs } from '../../vocabulary.ts';

/** The codes and conditions that the pay edits share. */

const codes = (list: string): ReadonlySet<string> => new Set(list.split(' '));

export const PRINTING_PLANS = codes('PG PL PS XD XL XN XP XS');
/** Every prevailing-rate plan, with or without rates in table 029. */
export const WAGE_SYSTEM_PLANS = codes('WB WD WG WI WL WM WN WS WT XD XL XN XP XS');
export const SCHEDULE_EQUIVALENT_PLANS = codes('GS GG GL GT IS LG NF VG');
export const MERIT_PLANS = codes('GM GH VH');
export const EXPERT_PLANS = codes('EC ED EE EF EG EH EI');

// Pay rate determinants.
export const RETAINED_GRADE = codes('A B E F U V');
export const RETAINED_PAY = codes('2 3 4 J K R S U V');
export const SPECIAL_RATE = codes('5 6 E F');

export const PART_TIME = codes('P Q R S T');
export const TEMPORARY_TYPES = codes('04 09');

export const isWageSystem: Condition = (context) => isOneOf(paidAs(context).payPlan, WAGE_SYSTEM_PLANS);
export const retainsGrade = mergedIs('payRateDeterminant', RETAINED_GRADE);
export const retainsPay = mergedIs('payRateDeterminant', RETAINED_PAY);
export const appoints = actionKindIs('accession', 'conversion');

export const storedIs =
  (name: ElementName, list: Parameters<typeof isOneOf>[1]): Condition =>
  ({ stored, isAccession }) =>
    !isAccession && isOneOf(stored[name], list);

export const retainedGradeBefore = storedIs('payRateDeterminant', RETAINED_GRADE);

/** BEAR made the document. */
export const isGenerated: Condition = ({ text }) => text.batch === SYSTEM_BATCH;

/** One of these is keyed. A rule on merged values asks this first, so that old data does not stop a name change. */
export const touches =
  (...names: ElementName[]): Condition =>
  ({ text, isAccession }) =>
    isAccession || names.some((name) => text[name]);

export const touchesRate = touches('payPlan', 'grade', 'step', 'baseSalary', 'salaryRate', 'payRateDeterminant');

/** An unknown code has a message of its own, so the rules that compare codes pass over it. */
export const isKnown =
  (name: ElementName): Condition =>
  ({ text, tables }) =>
    !text[name] || isValidCode(tables, name, text[name]);

/** A grade or step as a number. A blank one counts as 00. */
export const level = (value: Value | undefined): number => Number(value ?? 0);

export const isBetween = (value: Value | undefined, low: number, high: number): boolean =>
  level(value) >= low && level(value) <= high;

export const keepsPayPlan: Condition = ({ stored, merged }) => merged.payPlan === stored.payPlan;

/** The plan, grade and step that set the salary: under grade retention, not those of the position. */
export function paidAs(context: DocumentContext): GradeAndStep {
  const { stored, merged } = context;
  if (!retainsGrade(context)) return merged;
  return {
    payPlan: merged.retainedPayPlan ?? stored.payPlan ?? merged.payPlan,
    grade: merged.retainedGrade ?? stored.grade ?? merged.grade,
    step: merged.step,
  };
}
