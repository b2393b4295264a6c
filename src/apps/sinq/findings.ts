import { type ElementName, elementNamed } from '../../domain/dictionary.ts';
import { type Document, type MessageId, messageCode } from '../../domain/document.ts';
import { DocumentContext } from '../../domain/document-context.ts';
import { documentType } from '../../domain/document-types.ts';
import { isPositionData } from '../../domain/documents/position-data.ts';
import { fieldsAtFault } from '../../edits/audit.ts';
import { declarationOf } from '../../edits/catalog.ts';
import type { Rule } from '../../edits/rule.ts';
import type { Database } from '../../store/database.ts';
import { filesOf } from '../../store/files.ts';
import { messageText } from '../../store/message-texts.ts';

/** One of a document's PINE messages, as SINQ presents it. */
export interface Finding {
  readonly code: string;
  readonly text: string;
  readonly fields: readonly ElementName[];
  /** Paragraphs for PF5. */
  readonly explanation: readonly string[];
}

function waysOut({ releasedBy, clearedBy, holdsForPasses }: Rule): string[] {
  return [
    releasedBy && `If the document is right as it is, key override ${releasedBy.join(' or ')} to release this message.`,
    clearedBy &&
      `If the document is right as it is, key Y in ${elementNamed(clearedBy).label} to release this message.`,
    holdsForPasses && `Left alone, the document goes through after ${holdsForPasses} passes.`,
  ].filter((sentence) => typeof sentence === 'string');
}

function finding(id: MessageId, context: DocumentContext): Finding {
  const heading = { code: messageCode(id), text: messageText(id) };
  const declared = declarationOf(id);
  if (!declared || declared.kind === 'inactive')
    return { ...heading, fields: [], explanation: ['Press Enter to have it edited again.'] };
  if (isPositionData(context.document) && declared.kind === 'rule')
    return { ...heading, fields: fieldsAtFault(declared, context), explanation: [declared.explain] };
  const iris = declared.check
    ? `Check IRIS screen IR${declared.check} for what is stored.`
    : 'Compare the fields in red with the paperwork. For an employee already on the database, check IRIS screen IR101 for what is stored.';
  if (declared.kind === 'process') return { ...heading, fields: ['override'], explanation: [declared.explain] };
  return {
    ...heading,
    fields: fieldsAtFault(declared, context),
    explanation: [declared.explain, ...waysOut(declared), iris],
  };
}

export function findingsOf(db: Database, document: Document): Finding[] {
  const context = new DocumentContext(document, documentType(document.type), filesOf(db));
  return document.messages.map((id) => finding(id, context));
}
