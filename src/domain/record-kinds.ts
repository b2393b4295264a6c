/** Kinds of record that personnel edits read, though a payroll document maintains them. */

/** The FEHB enrollment, with `fehbEnrollmentCode`. */
export const HEALTH_RECORD = 'health';

/** A performance appraisal, with `summaryRating`. */
export const APPRAISAL_RECORD = 'appraisal';
