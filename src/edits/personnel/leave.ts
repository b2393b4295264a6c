import { type CalendarDate, yearsBetween } from '../../domain/date.ts';
import { careerConditional } from '../examples/personnel-actions.ts';
import { edit } from '../rule.ts';
import { isOneOf, validCode, wellFormed } from '../vocabulary.ts';

/** The hours of annual leave a pay period that this much service earns. */
function categoryEarned(scdLeave: CalendarDate, on: CalendarDate): string {
  const years = yearsBetween(scdLeave, on);
  if (years < 3) return '4';
  return years < 15 ? '6' : '8';
}

export const LEAVE_EDITS = [
  validCode(
    '063/084',
    'annualLeaveCategory',
    { base: careerConditional, set: { annualLeaveCategory: '5' } },
    { releasedBy: ['N'] },
  ),
  wellFormed('063/086', 'scdLeave', { base: careerConditional, set: { scdLeave: '023026' } }),
  edit('063/088', {
    fields: ['annualLeaveCategory', 'scdLeave'],
    whenKeyed: ['scdLeave'],
    // Category 0 earns no leave, whatever the service.
    when: ({ merged }) => isOneOf(merged.annualLeaveCategory, '4 6 8'),
    require: ({ keyed, merged, effectiveDate }) =>
      merged.annualLeaveCategory === categoryEarned(keyed.scdLeave, effectiveDate),
    explain:
      'The leave category must match the service counted from SCD-leave: 4 under three years, 6 from three to fifteen, and 8 after that. Correct whichever is wrong.',
    check: '102',
    example: { base: careerConditional, set: { annualLeaveCategory: '6' } },
  }),
  edit('063/286', {
    fields: ['scdLeave'],
    whenKeyed: ['scdLeave'],
    require: ({ keyed, effectiveDate }) => keyed.scdLeave <= effectiveDate,
    explain: 'Service for leave cannot start after the action takes effect.',
    example: { base: careerConditional, set: { scdLeave: '2026-03-09' } },
  }),
];
