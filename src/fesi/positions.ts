/** Position files. Each record becomes a document 998, which the next PINE pass edits and hands to PMSO. */

import type { Job } from '../cycle/job.ts';
import { enter } from '../cycle/life-cycle.ts';
import { pass } from '../cycle/pine.ts';
import { isValidCode } from '../domain/codes.ts';
import { messageCode } from '../domain/document.ts';
import { POSITION_BATCH, POSITION_DATA, positionLabel } from '../domain/documents/position-data.ts';
import type { Database } from '../store/database.ts';
import { findDocument } from '../store/documents.ts';
import { messageText } from '../store/message-texts.ts';
import { tablesOf } from '../store/tables.ts';
import type { Finding, Intake, Load, TransmissionKind } from './kind.ts';
import { layoutNamed } from './layouts.ts';
import { readMapped } from './mapping.ts';

const UNKNOWN_OFFICE = 'INVALID AGENCY OR SUBMITTING OFFICE';

/** The load is about to be undone, so a real pass can be run to see what it would do. */
function* trial(db: Database, lines: ReadonlyMap<number, number>): Job<Finding[]> {
  yield* pass(db);
  return [...lines].flatMap(([id, line]) => {
    const document = findDocument(db, id);
    if (!document) return [];
    const messages = document.messages.map((message) => ({ code: messageCode(message), text: messageText(message) }));
    return { line, docType: document.type, key: positionLabel(document.fields), outcome: document.stage, messages };
  });
}

function begin({ db, header, dryRun }: Load): Intake {
  const tables = tablesOf(db);
  const lines = new Map<number, number>();
  return {
    take({ text, line }, layout) {
      const { fields, own } = readMapped(layout, text);
      const { positionDepartment: department = '', positionAgency: agency = '', positionPoi: poi = '' } = fields;
      if (!isValidCode(tables, 'agency', agency)) return { reason: UNKNOWN_OFFICE, position: 7 };
      if (!isValidCode(tables, 'poi', poi)) return { reason: UNKNOWN_OFFICE, position: 9 };
      const draft = { type: POSITION_DATA.code, fields: { ...fields, department, agency, poi, batch: POSITION_BATCH } };
      const { id } = enter(db, draft, own.user || header.signOn || 'FESI');
      if (dryRun) lines.set(id, line);
      return undefined;
    },
    finish: dryRun ? () => trial(db, lines) : undefined,
  };
}

export const POSITIONS: TransmissionKind = {
  id: 'PMSOT',
  title: 'PMSO',
  countedBy: 'RECORD IDENTIFIER',
  header: 'PMSOT-2004',
  recognizes: (start) => start.startsWith('PMSO', 6) || /^205[56][A-Z]/.test(start),
  recordLength: () => 240,
  layoutOf: (record) => (/^205[56]/.test(record) ? layoutNamed(`${record.slice(0, 4)}-2004`) : undefined),
  begin,
};
