/** The EBCDIC code pages that a terminal may be set to. Bytes below 0x40, and 0xFF, are controls in all of them. */

const FIRST_GRAPHIC = 0x40;

/** Code page 037 from 0x40 to 0xFE, sixteen to a row. */
const US_CANADA = [
  ' \xa0âäàáãåçñ¢.<(+|',
  '&éêëèíîïìß!$*);¬',
  '-/ÂÄÀÁÃÅÇÑ¦,%_>?',
  'øÉÊËÈÍÎÏÌ`:#@\'="',
  'Øabcdefghi«»ðýþ±',
  '°jklmnopqrªºæ¸Æ¤',
  'µ~stuvwxyz¡¿ÐÝÞ®',
  '^£¥·©§¶¼½¾[]¯¨´×',
  '{ABCDEFGHI\xadôöòóõ',
  '}JKLMNOPQR¹ûüùúÿ',
  '\\÷STUVWXYZ²ÔÖÒÓÕ',
  '0123456789³ÛÜÙÚ',
].join('');

export interface CodePage {
  /** A character that the page lacks becomes a question mark, so that the loss shows. */
  encode(character: string): number;
  /** A control byte has no character. */
  decode(byte: number): string | undefined;
}

function codePage(differences: Readonly<Record<number, string>>): CodePage {
  const characters = [...US_CANADA].map((character, index) => differences[FIRST_GRAPHIC + index] ?? character);
  const substitute = FIRST_GRAPHIC + characters.indexOf('?');
  const codeOf = (character: string): number => character.charCodeAt(0);
  const bytes = new Uint8Array(Math.max(...characters.map(codeOf)) + 1).fill(substitute);
  for (const [index, character] of characters.entries()) bytes[codeOf(character)] = FIRST_GRAPHIC + index;
  return {
    encode: (character) => bytes[codeOf(character)] ?? substitute,
    decode: (byte) => characters[byte - FIRST_GRAPHIC],
  };
}

export const CODE_PAGES = {
  '037': codePage({}),
  '1047': codePage({ 95: '^', 173: '[', 176: '¬', 186: 'Ý', 187: '¨', 189: ']' }),
  '1140': codePage({ 159: '€' }),
} satisfies Record<string, CodePage>;

export type CodePageName = keyof typeof CODE_PAGES;
