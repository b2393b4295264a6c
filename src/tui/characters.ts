/** Printable Latin-1 and the euro sign: what the host's code pages hold, each one column wide. Soft hyphen is not. */
const OUTSIDE_A_CELL = /[^ -~\u00a0-\u00ac\u00ae-\u00ff\u20ac]/gu;

/** Text with a visible stand-in for whatever would start an escape sequence or break the grid. */
export const cellText = (text: string): string => text.replace(OUTSIDE_A_CELL, '?');

export const fitsACell = (character: string): boolean => character.length === 1 && cellText(character) === character;

/** Undoes a word processor's typography, and drops what takes no room. Tabs and line ends stay. */
export const plainText = (text: string): string =>
  text
    .normalize('NFC')
    .replace(/[\u2018\u2019]/g, "'")
    .replace(/[\u201c\u201d]/g, '"')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\u00a0\u2000-\u200a\u202f]/g, ' ')
    .replace(/[\u00ad\u200b-\u200f\ufeff]/g, '');
