import { type Document, isMarkedForDeletion } from '../domain/document.ts';
import { DocumentContext, type Files } from '../domain/document-context.ts';
import { documentType } from '../domain/document-types.ts';
import { isSeparated } from '../domain/employee.ts';
import { natureOfAction } from '../domain/nature-of-action.ts';
import { HELD_INDEFINITELY, HELD_ONE_PASS } from '../edits/all/holds.ts';
import { audit } from '../edits/audit.ts';
import type { Rule } from '../edits/rule.ts';
import { countFinishedPass, finishedPasses, processingPeriod } from '../store/calendar.ts';
import type { Database } from '../store/database.ts';
import { findDocument, idsForPass } from '../store/documents.ts';
import { filesOf } from '../store/files.ts';
import { exclusively, type Job } from './job.ts';
import { discard, fileAsFuture, holdForAccession, release, type Suspension, suspend } from './life-cycle.ts';
import { applyDocument } from './pepl.ts';

type Outcome = 'applied' | 'suspended' | 'future' | 'pending' | 'deleted';

/** `read` is the sum of the others. */
export type PassCounts = Record<'read' | Outcome, number>;

const PINE = 'PINE';
const DOCUMENTS_PER_TRANSACTION = 100;

const isAccession = ({ tables }: Files, { type, fields }: Document): boolean =>
  type === '063' && natureOfAction(tables, fields.noa)?.kind === 'accession';

/** Until a hire's accession applies there is nobody for their payroll documents to apply to. */
const waitsForAccession = ({ document, employee, files }: DocumentContext): boolean =>
  document.type !== '063' &&
  (!employee || isSeparated(employee.state)) &&
  files.waitingDocuments(document.fields.ssn ?? '').some((other) => isAccession(files, other));

function suspensionFor({ fields }: Document, broken: readonly Rule[]): Suspension {
  const messages = [...new Set(broken.map((rule) => rule.id))];
  // An agency that sends batch 67 corrects its errors at home and sends the document again.
  if (fields.batch?.startsWith('67')) return { messages, override: '4', ready: true };
  const override = messages.includes('ALL/019') ? 'A' : '9';
  return { messages, override, ready: broken.every((rule) => rule.holdsForPasses !== undefined) };
}

/** Decides where one document goes, and moves it there. */
function dispose(db: Database, files: Files, document: Document): Document | 'applied' {
  const { override } = document.fields;
  if (isMarkedForDeletion(document)) return discard(db, document, PINE);
  if (override === 'F') return suspend(db, document, { messages: [HELD_INDEFINITELY.id], override }, PINE);
  if (override === 'E')
    return suspend(db, document, { messages: [HELD_ONE_PASS.id], override: '9', ready: true }, PINE);

  const context = new DocumentContext(document, documentType(document.type), files);
  if (waitsForAccession(context)) return holdForAccession(db, document, PINE);
  const broken = audit(context);
  if (broken.length > 0) return suspend(db, document, suspensionFor(document, broken), PINE);
  const sentAhead = override === 'G' && document.stage !== 'future';
  if (sentAhead || document.effectiveDate > context.period.end) return fileAsFuture(db, document, PINE);
  applyDocument(db, context);
  return 'applied';
}

class Pass {
  readonly number: number;
  readonly #db: Database;
  readonly #outcomes = new Map<number, Outcome>();

  constructor(db: Database) {
    this.#db = db;
    this.number = finishedPasses(db) + 1;
  }

  /** An operator may have changed or withdrawn a document since the pass listed it, so each is fetched afresh. */
  readAll(ids: readonly number[]): void {
    const files = filesOf(this.#db);
    for (const id of ids) {
      const document = findDocument(this.#db, id);
      if (document && (document.ready || document.stage === 'future') && !this.#outcomes.has(id))
        this.#read(files, document);
    }
  }

  get counts(): PassCounts {
    const counts = { read: this.#outcomes.size, applied: 0, suspended: 0, future: 0, pending: 0, deleted: 0 };
    for (const outcome of this.#outcomes.values()) counts[outcome]++;
    return counts;
  }

  #read(files: Files, document: Document): void {
    const moved = dispose(this.#db, files, { ...document, passes: document.passes + 1, lastPass: this.number });
    const outcome = moved === 'applied' ? moved : (moved.stage as Outcome);
    this.#outcomes.set(document.id, outcome);
    if ((outcome === 'applied' || outcome === 'deleted') && isAccession(files, document))
      this.#readPending(files, document);
  }

  /** The address goes first, since a state tax certificate is edited against it. */
  #readPending(files: Files, accession: Document): void {
    const pending = files.waitingDocuments(accession.fields.ssn ?? '').filter(({ stage }) => stage === 'pending');
    pending.sort((a, b) => Number(b.type === '349') - Number(a.type === '349'));
    for (const document of pending) this.#read(files, release(this.#db, document, PINE));
  }
}

/** One pass, for a caller that already holds the cycle's lock. */
export function* pass(db: Database): Job<PassCounts> {
  const current = new Pass(db);
  const ids = idsForPass(db, current.number, processingPeriod(db).start);
  for (let done = 0; done < ids.length; done += DOCUMENTS_PER_TRANSACTION) {
    yield { task: 'Editing documents', done, total: ids.length };
    db.transaction(() => current.readAll(ids.slice(done, done + DOCUMENTS_PER_TRANSACTION)));
  }
  countFinishedPass(db);
  return current.counts;
}

/** A PINE pass: edits what is released or corrected, and what has waited in the future file since an earlier period. */
export const pinePass = (db: Database): Job<PassCounts> => exclusively(db, pass(db));
