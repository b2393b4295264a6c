import type { Cents } from '../../domain/money.ts';
import type { PayPeriod } from '../../domain/pay-period.ts';

/** `2026-04`, as `--period` takes it. */
export const periodName = ({ year, number }: PayPeriod): string => `${year}-${number}`;

/** Dollars for a spreadsheet, with no commas. */
export const decimal = (amount: Cents | undefined): string => (amount === undefined ? '' : (amount / 100).toFixed(2));
