import type { Values } from '../dictionary.ts';
import type { DocumentContext } from '../document-context.ts';
import type { DocumentType } from '../document-type.ts';
import { localityAdjustment } from '../pay-rates.ts';
import { ADDRESS_RECORD } from './address.ts';

/** What an action sets without its being keyed. */
function generated({ isAccession, nature, keyed, stored, merged, effectiveDate }: DocumentContext): Values {
  const appoints = isAccession || nature?.kind === 'conversion';
  const entersGrade = merged.grade !== stored.grade || isAccession;
  return {
    ...(isAccession && { accessionDate: effectiveDate }),
    ...(appoints && { appointingAuthority: keyed.authority, appointmentNteDate: keyed.nteDate }),
    ...(entersGrade && { gradeEntryDate: keyed.gradeEntryDate ?? effectiveDate }),
    ...(nature?.kind === 'separation' && { separationDate: effectiveDate }),
  };
}

export const PERSONNEL_ACTION: DocumentType = {
  code: '063',
  title: 'PERSONNEL ACTION INPUT',
  messageSet: '063',
  pages: 3,
  apply(context) {
    const { merged, tables, effectiveDate, isAccession } = context;
    return {
      state: { ...merged, ...generated(context), ...localityAdjustment(tables, merged, effectiveDate) },
      notices: isAccession && context.records(ADDRESS_RECORD).length === 0 ? ['999/001'] : [],
    };
  },
};
