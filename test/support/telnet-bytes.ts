/** What clients send, in hex, written from RFC 1576 and RFC 2355 and not from the server's own constants. */

export const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');

export const ascii = (text) => Buffer.from(text).toString('hex');

export const terminalType = (name) => `fffa1800${ascii(name)}fff0`;

export const deviceRequest = (name, lu) => `fffa280207${ascii(name)}${lu ? `01${ascii(lu)}` : ''}fff0`;

/** WONT TN3270E, WILL TERMINAL-TYPE. */
export const OFFER_TYPE = 'fffc28 fffb18';

/** WILL and DO, for END-OF-RECORD and BINARY. */
export const AGREE_RECORDS = 'fffb19 fffd19 fffb00 fffd00';

export const tn3270 = (type = 'IBM-3278-2-E') => `${OFFER_TYPE}${terminalType(type)}${AGREE_RECORDS}`;

/** WILL TN3270E, the device, and a request for no functions. */
export const tn3270e = (lu) => `fffb28${deviceRequest('IBM-3278-2-E', lu)}fffa280307fff0`;

/** Enter with the cursor at cell 7, and "HI" in the field there. */
export const ENTER = '7d40c7 1140c7c8c9 ffef';
