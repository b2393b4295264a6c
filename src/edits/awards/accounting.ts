import { monthOf, yearOf } from '../../domain/date.ts';
import type { MessageId } from '../../domain/document.ts';
import type { DocumentContext } from '../../domain/document-context.ts';
import type { TableRow } from '../../domain/tables.ts';
import { servesAgency } from '../address/places.ts';
import { chargedAward, forestServiceAward } from '../examples/awards.ts';
import type { Rule } from '../rule.ts';
import { type Condition, isKeyed, isOneOf, validCode } from '../vocabulary.ts';
import { awardEdit } from './kinds.ts';

/** Stands in for MASC. A code is the fiscal year (1), the appropriation (2), the sub center (4), then any more. */
const ACCOUNTS = '099';
const ACCOUNTING_CODE = /^[A-Z0-9]{3,}$/;

const codeOf = ({ keyed }: DocumentContext): string => keyed.awardAccounting ?? '';
const isReadable: Condition = (context) => ACCOUNTING_CODE.test(codeOf(context));
const appropriationOf = (context: DocumentContext): string => codeOf(context).slice(1, 3);

const accountOf = (context: DocumentContext): TableRow | undefined =>
  context.tables.row(
    ACCOUNTS,
    `${context.keyed.awardAgencyCharged ?? context.keyed.agency}/${appropriationOf(context)}`,
  );

const isAnyAgencysAppropriation: Condition = (context) =>
  context.tables.rows(ACCOUNTS).some(({ key }) => key.endsWith(`/${appropriationOf(context)}`));

/** The fiscal year starts in October, and its code is its last digit. */
const isOpenFiscalYear: Condition = (context) => {
  const fiscalYear = yearOf(context.today) + (monthOf(context.today) >= 10 ? 1 : 0);
  return isOneOf(codeOf(context)[0], `${fiscalYear % 10} ${(fiscalYear - 1) % 10}`);
};

const codeEdit = (
  id: MessageId,
  slip: string,
  explain: string,
  require: Condition,
  when: Condition = isReadable,
): Rule =>
  awardEdit(id, {
    fields: ['awardAccounting'],
    whenKeyed: ['awardAccounting'],
    when,
    require,
    explain,
    example: { base: chargedAward, set: { awardAccounting: slip } },
  });

/** Holds unless the code names an account that fails the test. */
const account =
  (suits: (row: TableRow, context: DocumentContext) => boolean): Condition =>
  (context) => {
    const row = accountOf(context);
    return !row || suits(row, context);
  };

/** Who pays for an award. */
export const ACCOUNTING_EDITS = [
  codeEdit(
    '110/057',
    '6-10-1000',
    'An accounting code is letters and digits run together. Blank it to charge the stored accounting.',
    isReadable,
    () => true,
  ),
  codeEdit(
    '110/092',
    '4101000',
    'The first position is the last digit of this fiscal year or the one before.',
    isOpenFiscalYear,
  ),
  codeEdit(
    '110/093',
    '6011000',
    'Positions 2 and 3 are no appropriation in TMGT table 099.',
    isAnyAgencysAppropriation,
  ),
  codeEdit(
    '110/088',
    '6301000',
    'The appropriation belongs to another agency. Correct it, or key that agency as the one charged.',
    (context) => accountOf(context) !== undefined,
    (context) => isReadable(context) && isAnyAgencysAppropriation(context),
  ),
  codeEdit(
    '110/089',
    '61010000',
    'The code is not the length that TMGT table 099 gives for its appropriation.',
    account((row, context) => codeOf(context).length === Number(row.length)),
  ),
  codeEdit(
    '110/090',
    '620100001',
    "The appropriation is not kept at the station charged, or else at the employee's own. TMGT table 099 lists its stations.",
    account((row, { keyed, stored }) =>
      isOneOf(keyed.awardStationCharged ?? stored.accountingStation, row.stations ?? ''),
    ),
  ),
  codeEdit(
    '110/091',
    '6100100',
    'Positions 4 to 7 are not a sub center of the appropriation in TMGT table 099.',
    account((row, context) => isOneOf(codeOf(context).slice(3, 7), row.subcenters ?? '')),
  ),
  awardEdit('110/082', {
    fields: ['awardAgencyCharged'],
    whenKeyed: ['awardStationCharged'],
    require: isKeyed('awardAgencyCharged'),
    explain: 'An accounting station charged needs its agency. Key both or neither.',
    example: { base: forestServiceAward, set: { awardAgencyCharged: '' } },
  }),
  awardEdit('110/083', {
    fields: ['awardStationCharged'],
    whenKeyed: ['awardAgencyCharged'],
    require: isKeyed('awardStationCharged'),
    explain: 'An agency charged needs its accounting station. Key both or neither.',
    example: { base: forestServiceAward, set: { awardStationCharged: '' } },
  }),
  validCode('110/084', 'awardAgencyCharged', { base: forestServiceAward, set: { awardAgencyCharged: 'FS' } }),
  awardEdit('110/085', {
    fields: ['awardStationCharged'],
    whenKeyed: ['awardAgencyCharged', 'awardStationCharged'],
    when: ({ keyed, tables }) => tables.row('023', keyed.awardAgencyCharged) !== undefined,
    require: ({ keyed, tables }) =>
      servesAgency(tables.row('002', keyed.awardStationCharged), keyed.awardAgencyCharged),
    explain: 'TMGT table 002 has no such accounting station for the agency charged.',
    example: { base: forestServiceAward, set: { awardStationCharged: '0010' } },
  }),
];
