import { randomBytes, randomInt, scrypt, scryptSync, timingSafeEqual } from 'node:crypto';

const COST = 2 ** 14;
const KEY_BYTES = 32;

/** The cost is kept with each hash, so that it can be raised without locking anyone out. */
const encode = (salt: Buffer, key: Buffer): string =>
  ['scrypt', COST, salt.toString('hex'), key.toString('hex')].join(':');

/** Runs on Node's thread pool, so other sessions go on meanwhile. */
const derive = (password: string, salt: Buffer, cost: number): Promise<Buffer> =>
  new Promise((resolve, reject) =>
    scrypt(password, salt, KEY_BYTES, { N: cost, maxmem: 256 * 8 * cost }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  return encode(salt, await derive(password, salt, COST));
}

/** Blocks: for commands, never for a session. */
export function hashPasswordNow(password: string): string {
  const salt = randomBytes(16);
  return encode(salt, scryptSync(password, salt, KEY_BYTES, { N: COST }));
}

/** With no hash it does the same work, and fails. */
export async function passwordMatches(
  password: string,
  hash = encode(randomBytes(16), randomBytes(KEY_BYTES)),
): Promise<boolean> {
  const [, cost, salt = '', key = ''] = hash.split(':');
  return timingSafeEqual(await derive(password, Buffer.from(salt, 'hex'), Number(cost)), Buffer.from(key, 'hex'));
}

/** No character here is easily misread, and a leading letter keeps a spreadsheet from taking it for a number. */
const LETTERS = 'ACDEFGHJKMNPQRTUVWXY';
const LEGIBLE = `${LETTERS}34679`;
const oneOf = (characters: string): string => characters.charAt(randomInt(characters.length));

export const madeUpPassword = (): string => oneOf(LETTERS) + Array.from({ length: 9 }, () => oneOf(LEGIBLE)).join('');
