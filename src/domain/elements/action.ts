import { code, date, digits, text } from '../element.ts';

export const ACTION_ELEMENTS = {
  authDate: date('AUTH DATE', 'Key the auth date.', { perAction: true }),
  effectiveDate: date('EFFECTIVE DATE', 'Key the effective date.', { perAction: true }),
  updateAction: code('UPDATE ACTION', 1, 'Key the update action.', { perAction: true }),
  actionCode: code('ACTION CODE', 1, 'Key the action code.', { perAction: true }),
  noa: code('NOA', 3, 'Key the noa.', { perAction: true }),
  authority: code('AUTHORITY', 3, 'Key the authority.', { perAction: true }),
  secondAuthority: code('SECOND AUTHORITY', 3, 'Key the second authority.', { perAction: true }),
  secondNoa: code('SECOND NOA', 3, 'Key the second noa.', { perAction: true }),
  secondNoaAuthority: code('SECOND NOA AUTHORITY', 3, 'Key the second noa authority.', { perAction: true }),
  secondNoaSecondAuthority: code('SECOND NOA SECOND AUTHORITY', 3, 'Key the second noa second authority.', {
    perAction: true,
  }),
  authorityText: text('AUTHORITY TEXT', 30, 'Key the authority text.', { perAction: true }),
  secondAuthorityText: text('SECOND AUTHORITY TEXT', 30, 'Key the second authority text.', { perAction: true }),
  previousNoa: code('PREVIOUS NOA', 3, 'Key the previous noa.', { perAction: true }),
  previousAuthority: code('PREVIOUS AUTHORITY', 3, 'Key the previous authority.', { perAction: true }),
  previousSecondAuthority: code('PREVIOUS SECOND AUTHORITY', 3, 'Key the previous second authority.', {
    perAction: true,
  }),
  previousEffectiveDate: date('PREVIOUS EFFECTIVE DATE', 'Key the previous effective date.', { perAction: true }),
  nteDate: date('NTE DATE', 'Key the nte date.', { perAction: true }),
  remarks: text('REMARKS', 30, 'Key the remarks.', { perAction: true }),
  agencyUse: text('AGENCY USE', 15, 'Key the agency use.', { perAction: true }),
  previousAgency: code('PREVIOUS AGENCY', 2, 'Key the previous agency.', { perAction: true }),
  losingGainingDepartment: code('LOSING GAINING DEPARTMENT', 2, 'Key the losing gaining department.', {
    perAction: true,
  }),
  nameCorrection: code('NAME CORRECTION', 1, 'Key the name correction.', { perAction: true }),
  previousSsn: digits('PREVIOUS SSN', 9, 'Key the previous ssn.', { perAction: true }),
  classificationAction: code('CLASSIFICATION ACTION', 1, 'Key the classification action.', { perAction: true }),
  lastPayStatusDate: date('LAST PAY STATUS DATE', 'Key the last pay status date.'),
};
