import { yearOf } from '../../../domain/date.ts';
import type { ElementName } from '../../../domain/dictionary.ts';
import type { MessageId } from '../../../domain/document.ts';
import type { DocumentContext } from '../../../domain/document-context.ts';
import { TEMPORARY_TYPES } from '../../../domain/employment-codes.ts';
import { fieldUpdateOf } from '../../../domain/field-update.ts';
import type { Extras } from '../../builders.ts';
import type { Base } from '../../example.ts';
import { elementUpdate, leaveRecipient } from '../../examples/employee-records.ts';
import { edit, inactive, type Rule } from '../../rule.ts';
import { agencyIs, allOf, type Condition, isOneOf, not } from '../../vocabulary.ts';
import { holdsCode, isReadable, matches, updates } from './new-data.ts';

const LANGUAGES = [
  'programmingLanguage',
  'programmingLanguage2',
  'programmingLanguage3',
  'programmingLanguage4',
  'programmingLanguage5',
] as const;
const COMPUTERS = ['computerExperience', 'computerExperience2', 'computerExperience3', 'computerExperience4'] as const;
const FOREIGN_SERVICE_PLANS = 'FC FE FO FP FS';
const TDY_LIMIT_PERCENT = 25;

/** An edit of the new data. `slip` is faulty new data for `base`. */
const dataEdit = (
  id: MessageId,
  when: Condition,
  require: Condition,
  explain: string,
  base: Base,
  slip: string,
  extras: Extras = {},
): Rule =>
  edit(id, {
    types: ['120'],
    fields: ['newData'],
    when,
    require,
    explain,
    example: { base, set: { newData: slip } },
    ...extras,
  });

/** An edit of whether this employee may have the field at all. The example keys `base` for the standard employee. */
const fieldEdit = (
  id: MessageId,
  when: Condition,
  require: Condition,
  explain: string,
  check: string,
  base: Base,
): Rule =>
  edit(id, {
    types: ['120'],
    fields: ['multiElementField'],
    when,
    require,
    explain,
    check,
    example: { base: leaveRecipient, set: base.fields },
  });

const dataOf = ({ text }: DocumentContext): string => text.newData ?? '';
const isRemoval = matches(/^0+$/);
const setsDate = (name: ElementName): Condition => allOf(updates(name), not(isRemoval));

const isNewAmong =
  (names: readonly ElementName[]): Condition =>
  (context) =>
    isRemoval(context) || !names.some((name) => context.stored[name] === dataOf(context));

const programming = elementUpdate('Record COBOL as a second language for a FORTRAN programmer', '000003', '5', {
  programmingLanguage: '2',
});
const computer = elementUpdate('Record IBM experience beside Univac', '000008', 'I', { computerExperience: 'U' });
const bar = elementUpdate('Record membership of the Virginia bar', '000011', '2VA');
const barState = (context: DocumentContext): string => fieldUpdateOf(context).text.barState ?? '';
const isBarMember = allOf(updates('barMembership'), matches(/^2/));
const isBarStateLetters = matches(/^2[A-Z]{2}$/);

const CODE_EDITS = [
  dataEdit(
    '120/067',
    updates('approvedLeaveRecipient'),
    matches(/^[YN]$/),
    'Key Y or N for a leave recipient.',
    leaveRecipient,
    '1',
  ),
  // Telework came after the PINE manual, and has no message of its own.
  dataEdit(
    '120/050',
    updates('conflictOfInterestFiled', 'teleworkEligibility'),
    matches(/^[YN]$/),
    'This field takes Y or N.',
    elementUpdate('Record that the financial disclosure is in', '000001', 'Y'),
    'YES',
  ),
  dataEdit(
    '120/051',
    updates(...LANGUAGES),
    matches(/^\d$/),
    'Key one digit: 0 none, 1 ALGOL, 2 FORTRAN, 3 Sleuth, 4 ALC, 5 COBOL, 6 RPG, 7 Basic, 8 other.',
    programming,
    'COBOL',
  ),
  dataEdit(
    '120/057',
    updates(...LANGUAGES),
    isNewAmong(LANGUAGES),
    'This programming language is already on file.',
    programming,
    '2',
    { check: '123' },
  ),
  dataEdit(
    '120/052',
    updates(...COMPUTERS),
    matches(/^[BFHIOU0]$/),
    'Key one letter: B Burroughs, F Fosdic, H Honeywell, I IBM, U Univac, O other.',
    computer,
    'IBM',
  ),
  dataEdit(
    '120/058',
    updates(...COMPUTERS),
    isNewAmong(COMPUTERS),
    'This make of computer is already on file.',
    computer,
    'U',
    { check: '123' },
  ),
  dataEdit(
    '120/053',
    updates('barMembership'),
    holdsCode('barMembership'),
    'The first position is 0 for none, 1 for a law degree, or 2 for a member of the bar.',
    bar,
    'YVA',
  ),
  dataEdit(
    '120/054',
    allOf(updates('barMembership'), matches(/^[01]/)),
    matches(/^.$/),
    'Only a member of the bar, code 2, has a state.',
    bar,
    '1VA',
  ),
  dataEdit('120/055', isBarMember, matches(/^../), "Follow code 2 with the two letters of the bar's state.", bar, '2'),
  dataEdit(
    '120/059',
    allOf(isBarMember, matches(/^../)),
    isBarStateLetters,
    'The state of the bar is its two letters, not its number.',
    bar,
    '251',
  ),
  dataEdit(
    '120/060',
    allOf(isBarMember, isBarStateLetters),
    (context) => context.tables.row('013', barState(context)) !== undefined,
    'TMGT table 013 has no state with these letters.',
    bar,
    '2AV',
  ),
  dataEdit(
    '120/061',
    updates('primaryFund'),
    isReadable,
    'A primary fund code is two digits.',
    elementUpdate('Assign primary fund 07', '000012', '07'),
    '7',
  ),
  dataEdit(
    '120/099',
    updates('flexfactorParticipation'),
    holdsCode('flexfactorParticipation'),
    'Key Y, N, or C to cancel.',
    elementUpdate('Record Flexfactor participation', '000025', 'Y'),
    'A',
  ),
  dataEdit(
    '120/102',
    updates('investigationType'),
    holdsCode('investigationType'),
    'The type of investigation is two digits, from 01 to 11.',
    elementUpdate('Record a background investigation', '000031', '06'),
    'BI',
  ),
  dataEdit(
    '120/117',
    updates('agencyUse1'),
    matches(/^[A-Z0-9]$/),
    'Agency use 1 is one letter or digit.',
    elementUpdate('Set agency use 1 to A', '000034', 'A'),
    '*',
  ),
  dataEdit(
    '120/118',
    updates('agencyUse2'),
    matches(/^[A-Z0-9]{1,2}$/),
    'Agency use 2 is up to two letters or digits.',
    elementUpdate('Set agency use 2 to B7', '000035', 'B7'),
    'B-7',
  ),
  dataEdit(
    '120/119',
    updates('agencyUse3'),
    matches(/^[A-Z0-9]{1,4}$/),
    'Agency use 3 is up to four letters or digits.',
    elementUpdate('Set agency use 3 to HR01', '000036', 'HR01'),
    'HR/1',
  ),
  dataEdit(
    '120/120',
    updates('agencyUse4'),
    isReadable,
    'Agency use 4 is five digits.',
    elementUpdate('Set agency use 4 to 00125', '000037', '00125'),
    '125',
  ),
  dataEdit(
    '120/121',
    updates('agencyUse5'),
    isReadable,
    'Agency use 5 is six digits.',
    elementUpdate('Set agency use 5 to 004200', '000038', '004200'),
    'OO4200',
  ),
  dataEdit(
    '120/130',
    updates('primarySkill'),
    matches(/^\d{3}$/),
    'A primary skill code is three digits.',
    elementUpdate('Record primary skill 210', '000047', '210'),
    'ECO',
  ),
  edit('120/077', {
    types: ['120', '121'],
    fields: ['multiElementField', 'newData', 'agency'],
    require(context) {
      if (context.type.code === '121') return context.keyed.agency === '97';
      const isAgencyInfo = fieldUpdateOf(context).elements[0]?.startsWith('agencyInfo');
      return isAgencyInfo ? isReadable(context) : fieldUpdateOf(context).elements.length > 0;
    },
    explain:
      'The agency has no such field: PF5 on the field number lists them. Agency info holds 20 positions, and the locator is for GAO alone.',
    example: { base: leaveRecipient, set: { multiElementField: '000051' } },
  }),
  inactive(
    '120/105',
    'The business date is read from the database with the document itself, so it cannot fail to be retrieved.',
  ),
];

type Timing = 'any' | 'future' | 'past' | 'not future';

const TIMINGS: Readonly<Record<Timing, readonly [holds: (date: string, today: string) => boolean, words: string]>> = {
  any: [() => true, ''],
  future: [(date, today) => date > today, ' after today'],
  past: [(date, today) => date < today, ' before today'],
  'not future': [(date, today) => date <= today, ' no later than today'],
};

function dateEdit(id: MessageId, name: ElementName, timing: Timing, base: Base): Rule {
  const [holds, words] = TIMINGS[timing];
  const require: Condition = (context) => {
    const { values, malformed } = fieldUpdateOf(context);
    const date = values[name];
    return (
      dataOf(context) !== '' && !malformed.includes(name) && (date === undefined || holds(String(date), context.today))
    );
  };
  const slip = { any: '310125', future: '013125', past: '013127', 'not future': '013127' }[timing];
  return dataEdit(
    id,
    updates(name),
    require,
    `Key a real date${words}, as month, day and year. Zeros remove the date.`,
    base,
    slip,
  );
}

const PAST = '013125';
const AHEAD = '013127';
const OFFICER = { payPlan: 'FP', grade: '04' };
const foreignServiceEntry = elementUpdate(
  'Record entry into the Foreign Service on January 31, 2025',
  '000027',
  PAST,
  OFFICER,
);
const recertification = elementUpdate('Record an SES recertification on January 31, 2025', '000029', PAST, {
  payPlan: 'ES',
  appointmentType: '01',
});
const officerDate = (what: string, field: string, date: string): Base =>
  elementUpdate(`Record ${what} as January 31, 20${date.slice(4)}`, field, date, OFFICER);

const DATE_EDITS = [
  dateEdit('120/103', 'foreignServiceEntryDate', 'any', foreignServiceEntry),
  dateEdit('120/104', 'sesRecertificationDate', 'any', recertification),
  dateEdit(
    '120/113',
    'reinvestigationDate',
    'any',
    elementUpdate('Require a new investigation by January 31, 2027', '000030', AHEAD),
  ),
  dateEdit(
    '120/114',
    'investigationDate',
    'any',
    elementUpdate('Record an investigation completed on January 31, 2025', '000028', PAST),
  ),
  dateEdit(
    '120/115',
    'poiEntryDate',
    'any',
    elementUpdate('Correct the date entered POI to March 23, 2025', '000032', '032325'),
  ),
  dateEdit(
    '120/116',
    'specialRetirementDate',
    'any',
    elementUpdate('Record a 6C retirement date of January 31, 2025', '000022', PAST, { retirementCoverage: 'M' }),
  ),
  dateEdit('120/122', 'timeInClassDate', 'future', officerDate('the end of time in class', '000039', AHEAD)),
  dateEdit('120/123', 'careerExtensionDate', 'future', officerDate('the end of a career extension', '000040', AHEAD)),
  dateEdit(
    '120/124',
    'temporaryCareerExtensionDate',
    'future',
    officerDate('the end of a temporary career extension', '000041', AHEAD),
  ),
  dateEdit('120/125', 'departureDate', 'future', officerDate('the date of departure', '000042', AHEAD)),
  dateEdit('120/126', 'overseasArrivalDate', 'past', officerDate('the arrival overseas', '000043', PAST)),
  dateEdit('120/127', 'overseasAssignedDate', 'not future', officerDate('the assignment overseas', '000044', PAST)),
  dateEdit('120/128', 'postArrivalDate', 'past', officerDate('the arrival at post', '000045', PAST)),
  dateEdit('120/129', 'commissionDate', 'not future', officerDate('the Foreign Service commission', '000046', PAST)),
  fieldEdit(
    '120/068',
    setsDate('scdTemporaryFehb'),
    ({ stored }) => isOneOf(stored.appointmentType, TEMPORARY_TYPES) || stored.payPlan === 'DB',
    'Only a temporary employee, with type of appointment 04 or 09, has this date.',
    '102',
    elementUpdate('Record an FEHB temporary SCD', '000021', PAST),
  ),
  fieldEdit(
    '120/079',
    setsDate('longevityDate'),
    ({ stored }) => stored.payPlan === 'LE',
    'Only pay plan LE has a longevity date.',
    '101',
    elementUpdate('Record a longevity date', '000023', PAST),
  ),
  fieldEdit(
    '120/106',
    setsDate('foreignServiceEntryDate'),
    ({ stored }) => isOneOf(stored.payPlan, FOREIGN_SERVICE_PLANS),
    'Only the Foreign Service pay plans FC, FE, FO, FP and FS have this date.',
    '101',
    foreignServiceEntry,
  ),
  fieldEdit(
    '120/107',
    setsDate('sesRecertificationDate'),
    ({ stored }) => stored.payPlan === 'ES' && stored.appointmentType === '01',
    'Only a career executive, in pay plan ES with type of appointment 01, is recertified.',
    '101',
    recertification,
  ),
];

const aptitude = elementUpdate('Record an MLAT score of 62 from 2024', '000048', '202462', OFFICER);
const rights = elementUpdate(
  'Record re-employment rights of kind F until January 31, 2027',
  '000049',
  `${AHEAD}F`,
  OFFICER,
);
const postDifferential = elementUpdate('Pay a 15 percent post differential during temporary duty', '000033', '1500');
const startsDifferential = allOf(updates('temporaryDutyPercent'), not(isRemoval));
const hasDifferential: Condition = ({ stored }) => (stored.temporaryDutyPercent ?? 0) > 0;

/** The Foreign Agricultural Service keeps language skills in agency info: language (2), method (1), year (4), speaking (2), reading (2). */
const ratesLanguage = allOf(
  agencyIs('10'),
  updates('agencyInfo1', 'agencyInfo2', 'agencyInfo3', 'agencyInfo4', 'agencyInfo5'),
  not(isRemoval),
);
const language = elementUpdate(
  'Record Spanish, tested in 2024 at level 30 for speaking and 40 for reading',
  '000016',
  'ES220243040',
  { agency: '10' },
);
const partIn =
  (table: '903' | '904', from: number): Condition =>
  (context) =>
    context.tables.row(table, dataOf(context).slice(from, from + 2)) !== undefined;

const OVERSEAS_EDITS = [
  dataEdit(
    '120/056',
    ratesLanguage,
    partIn('903', 0),
    'The first two positions are a language in TMGT table 903.',
    language,
    'SP220243040',
  ),
  dataEdit(
    '120/063',
    ratesLanguage,
    matches(/^..[012]/),
    'The third position is 0 for a native speaker, 1 for self-appraised, or 2 for tested.',
    language,
    'EST20243040',
  ),
  dataEdit(
    '120/065',
    ratesLanguage,
    matches(/^...\d{4}/),
    'Positions 4 to 7 are the year of the rating, as four digits.',
    language,
    'ES22O243040',
  ),
  dataEdit(
    '120/066',
    ratesLanguage,
    partIn('904', 7),
    'Positions 8 and 9 are a speaking level in TMGT table 904.',
    language,
    'ES220240340',
  ),
  dataEdit(
    '120/075',
    ratesLanguage,
    partIn('904', 9),
    'Positions 10 and 11 are a reading level in TMGT table 904.',
    language,
    'ES220243004',
  ),
  dataEdit(
    '120/131',
    updates('languageAptitudeYear'),
    (context) => Number(fieldUpdateOf(context).values.languageAptitudeYear) <= yearOf(context.today),
    'The first four digits are the year of the test, which cannot be a future one.',
    aptitude,
    '204262',
  ),
  dataEdit(
    '120/132',
    updates('languageAptitudeScore'),
    matches(/^.{4}([0-7]?\d|80)$/),
    'The score follows the year, and runs from 00 to 80.',
    aptitude,
    '202492',
  ),
  dateEdit('120/133', 'reemploymentRightsDate', 'future', rights),
  dataEdit(
    '120/134',
    updates('reemploymentRights'),
    (context) => {
      const { erased, text } = fieldUpdateOf(context);
      return erased.includes('reemploymentRightsDate')
        ? !text.reemploymentRights
        : isOneOf(text.reemploymentRights, 'F I M T O A P');
    },
    'Follow the date with F, I, M, T, O, A or P. Follow zeros with nothing.',
    rights,
    AHEAD,
  ),
  dataEdit(
    '120/109',
    updates('temporaryDutyPercent'),
    (context) => isReadable(context) && (fieldUpdateOf(context).values.temporaryDutyPercent ?? 0) <= TDY_LIMIT_PERCENT,
    'Key the percentage as four digits, up to 2500 for 25 percent.',
    postDifferential,
    '3500',
  ),
  dataEdit(
    '120/111',
    allOf(updates('temporaryDutyPercent'), isRemoval),
    hasDifferential,
    'Zeros stop a TDY post differential, but the employee has none.',
    postDifferential,
    '0000',
    { check: '109' },
  ),
  edit('120/110', {
    types: ['120'],
    fields: ['multiElementField'],
    when: startsDifferential,
    require: ({ stored }) => (stored.colaCode ?? '0') === '0',
    explain: 'The employee already receives COLA or a post differential, and cannot have a TDY post differential too.',
    check: '109',
    example: { base: postDifferential, given: { employee: { colaCode: '5' } } },
  }),
  edit('120/112', {
    types: ['120'],
    fields: ['newData'],
    when: startsDifferential,
    require: not(hasDifferential),
    explain: 'A TDY post differential is already being paid. Stop it with 0000 before starting another.',
    check: '109',
    example: { base: postDifferential, given: { applied: [postDifferential] } },
  }),
];

export const MULTI_ELEMENT_EDITS = [...CODE_EDITS, ...DATE_EDITS, ...OVERSEAS_EDITS];
