import { enter } from '../../cycle/life-cycle.ts';
import type { TransmissionKind } from '../kind.ts';
import { recordTypeOf } from '../layouts.ts';
import { readMapped } from '../mapping.ts';
import { layoutOf, recordLength } from './editions.ts';

/** Personnel actions, their remarks and payroll documents. */
export const PAYROLL_PERSONNEL: TransmissionKind = {
  id: 'PINET',
  title: 'PAYROLL/PERSONNEL',
  countedBy: 'DOCUMENT CODE',
  header: 'PINET-2004',
  recognizes: (start) => start.startsWith('PINE', 6),
  recordLength,
  layoutOf,
  begin: ({ db, header }) => ({
    take({ text }, layout) {
      enter(db, { type: recordTypeOf(layout), fields: readMapped(layout, text).fields }, header.signOn || 'FESI');
      return undefined;
    },
  }),
};
