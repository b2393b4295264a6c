import type { Report } from './report.ts';
import { SUSPENSE } from './suspense.ts';

export const REPORTS: readonly Report[] = [SUSPENSE];
