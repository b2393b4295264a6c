/** The PEPL daily download: a record of 1,899 bytes for each document applied on a business day. */

import { type CalendarDate, longDate } from '../../domain/date.ts';
import { entriesOf, type KeyedText, omit, pick } from '../../domain/dictionary.ts';
import type { Document } from '../../domain/document.ts';
import { isPositionData } from '../../domain/documents/position-data.ts';
import { readKeyed } from '../../domain/keying.ts';
import { idsAppliedOn, stateAfter } from '../../store/applied-documents.ts';
import type { Database } from '../../store/database.ts';
import { findDocument } from '../../store/documents.ts';
import { recordTypeFor } from '../documents/drafts.ts';
import { findLayout, layoutNamed } from '../layouts.ts';
import { type Mapped, writeMapped } from '../mapping.ts';
import type { Layout } from '../records/layout.ts';
import { DoesNotFit } from '../records/record.ts';
import { withCenturies } from '../values.ts';

interface PeplOptions {
  readonly date: CalendarDate;
  readonly agency?: string;
  /** Told of each value that its field cannot hold. */
  warn(message: string): void;
}

const twoDigits = (number: number): string => String(number % 100).padStart(2, '0');
const PART_NUMBERS = Object.fromEntries(
  Array.from({ length: 14 }, (_, index) => [`record${twoDigits(index + 1)}`, twoDigits(index + 1)]),
);

/** A personnel action goes out as the record that it made, so with its position's data and all that was generated. */
function mappedFrom(db: Database, document: Document): Mapped {
  const { id, type, fields, effectiveDate, enteredBy, enteredOn, lastPass } = document;
  const state = type === '063' ? stateAfter(db, fields.ssn ?? '', id) : undefined;
  const values = { ...(state ?? readKeyed(fields, enteredOn).values), effectiveDate };
  const own = {
    ...PART_NUMBERS,
    type: recordTypeFor(type),
    pass: twoDigits(lastPass),
    user: enteredBy.slice(0, 7),
    id: String(id % 1e6).padStart(6, '0'),
    entered: enteredOn.slice(2).replaceAll('-', ''),
  };
  return { fields: { ...pick(fields, ['payPeriod', 'batch']), ...withCenturies(values) }, own };
}

/** Some fields are narrower here than on the way in. One that overflows is left blank, and never cut. */
function recordOf(layout: Layout, { fields, own }: Mapped, warn: (message: string) => void): string {
  const write = (some: KeyedText): string | DoesNotFit => {
    try {
      return writeMapped(layout, { fields: some, own });
    } catch (error) {
      if (error instanceof DoesNotFit) return error;
      throw error;
    }
  };
  const whole = write(fields);
  if (typeof whole === 'string') return whole;
  const unfit = entriesOf(fields).filter(([name, text]) => {
    const alone = write({ [name]: text });
    if (typeof alone !== 'string') warn(`SSN ${fields.ssn}: ${alone.message} The field is left blank.`);
    return typeof alone !== 'string';
  });
  return writeMapped(layout, {
    fields: omit(
      fields,
      unfit.map(([name]) => name),
    ),
    own,
  });
}

export function* peplRecords(db: Database, { date, agency, warn }: PeplOptions): Generator<string> {
  let written = 0;
  for (const id of idsAppliedOn(db, date)) {
    const document = findDocument(db, id);
    if (!document || isPositionData(document) || (agency && document.fields.agency !== agency)) continue;
    const layout = findLayout(`PEPL-${recordTypeFor(document.type)}-2004`) ?? layoutNamed('PEPL-OTHER-2004');
    written++;
    yield recordOf(layout, mappedFrom(db, document), warn);
  }
  if (written === 0) warn(`PEPL applied nothing ${agency ? `for agency ${agency} ` : ''}on ${longDate(date, '/')}.`);
}
