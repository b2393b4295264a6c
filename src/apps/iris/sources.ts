import { type ElementName, pick, type Values } from '../../domain/dictionary.ts';
import { ACTION_ELEMENTS } from '../../domain/elements/action.ts';
import { type AppliedAction, lastingPart } from '../../domain/employee.ts';
import type { RecordOrigin } from '../../store/records.ts';
import type { PersonnelFile, Version } from './personnel-file.ts';
import type { Era } from './programs.ts';

/** What one screenful, or one row of a list, is about. */
export interface Entry {
  readonly values: Values;
  /** The personnel action in force. */
  readonly action: AppliedAction;
  /** What made the entry, and when. A row that stands for nothing yet has none. */
  readonly origin?: RecordOrigin;
  readonly record?: Version;
}

/** Gives entries, oldest first. `words` are those after its name on the `@shows` line. */
type Source = (file: PersonnelFile, era: Era, words: readonly string[]) => Entry[];

const ACTION_FIELDS = Object.keys(ACTION_ELEMENTS) as ElementName[];

const ofAction = (action: AppliedAction): Entry => ({ values: action.state, action, origin: action });

const ofVersion = (record: Version, action = record.action): Entry => ({
  values: { ...lastingPart(action.state), ...record.values, effectiveDate: record.effectiveDate },
  action,
  origin: record,
  record,
});

/** The newest version of each record, unless it ended the record. */
export const inForce = (versions: readonly Version[]): Version[] =>
  [...new Map(versions.map((version) => [version.key, version])).values()].filter(({ ended }) => !ended);

/** Everything that a document stored. Actions and records are numbered apart, so within a period the document's number orders them. */
export function documentTrail(file: PersonnelFile): Entry[] {
  const records = file.versions().filter(({ documentId }) => documentId !== undefined);
  const actions = file.actions.filter(({ id }) => id <= file.newest.id);
  return [...records.map((record) => ofVersion(record)), ...actions.map(ofAction)].sort(
    ({ origin: a }, { origin: b }) =>
      a?.period.localeCompare(b?.period ?? '') || (a?.documentId ?? 0) - (b?.documentId ?? 0),
  );
}

/** An update action has no SF-50, so the present record keeps the nature and dates of the last action that had one. */
function presentRecord(file: PersonnelFile): Entry {
  const { newest } = file;
  const official = file.actions.findLast(({ id, state }) => id <= newest.id && state.noa) ?? newest;
  const last = documentTrail(file).at(-1);
  return {
    values: { ...newest.state, ...pick(official.state, ACTION_FIELDS) },
    action: newest,
    origin: last?.record && last.record.action.id === newest.id ? last.origin : newest,
  };
}

/** HCUP's copy of an update or award is no new action. The personnel history leaves out an agency's own cancellations. */
const isListed = ({ noa, packageRole }: Values, era: Era): boolean =>
  packageRole !== 'CAR' && !(era === 'history' && noa === '001' && packageRole !== '007');

export const SOURCES: Readonly<Record<string, Source>> = {
  /** The personnel record: as it is now, or in a history as each action left it. */
  employee: (file, era) => (era === 'current' ? [presentRecord(file)] : file.actions.map(ofAction)),

  actions: (file, era) => file.actions.filter(({ state }) => isListed(state, era)).map(ofAction),

  /** Records of the named kinds: those in force, or in a history every version. */
  records: (file, era, kinds) =>
    kinds
      .flatMap((kind) => (era === 'current' ? inForce(file.versions(kind)) : file.versions(kind)))
      .sort((a, b) => a.id - b.id)
      .map((record) => ofVersion(record, era === 'current' ? file.newest : record.action)),

  /** A row for each word, from the top: the last document of that type, or of those types if it is `150/151`. */
  latest(file, _era, rows) {
    const trail = documentTrail(file);
    const lastOf = (types: readonly string[]): Entry | undefined =>
      trail.findLast(({ origin }) => types.includes(file.document(origin?.documentId)?.type ?? ''));
    return rows.map((row) => lastOf(row.split('/')) ?? { values: {}, action: file.newest }).reverse();
  },

  nothing: () => [],
};
