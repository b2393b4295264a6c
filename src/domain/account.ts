/** Someone who can sign on. */
export interface Account {
  readonly id: string;
  /** Application names and the two below, or `*` for everything. */
  readonly permissions: readonly string[];
  /** The offices whose records it reaches, each `AGENCY/POI` with `*` for any. */
  readonly offices: readonly string[];
}

export const EVERYTHING = '*';
export const RESTRICTED_DATA = 'IRIS300';
/** May change TMGT tables and see the whole class's progress. */
export const INSTRUCTOR = 'INSTRUCTOR';

export const holds = ({ permissions }: Account, permission: string): boolean =>
  permissions.includes(EVERYTHING) || permissions.includes(permission);

export interface Office {
  readonly agency?: string;
  readonly poi?: string;
}

/** The security access code check: every route to a record must pass it. */
export const reaches = ({ offices }: Account, { agency, poi }: Office): boolean =>
  [`${agency}/${poi}`, `${agency}/*`, `*/${poi}`, '*/*'].some((office) => offices.includes(office));

/** The sample accounts' password. It is in the README, so it protects nothing. */
export const PUBLISHED_PASSWORD = 'TRAIN01';

/** What is wrong with a new password, if anything. It must be typeable in the banner's field on any code page. */
export const passwordFault = (password: string): string | undefined =>
  /^[!-~]{6,16}$/.test(password) ? undefined : 'A password has 6 to 16 letters, digits or signs, and no blanks';
