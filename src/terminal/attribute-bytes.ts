/** How the 3270 data stream spells a field's attributes. */

import type { Attributes, Color } from './protocol.ts';

/** The types of the attribute pairs in Start Field Extended. */
const PAIR = { basic: 0xc0, highlight: 0x41, color: 0x42 } as const;

const COLORS: Record<Color, number> = {
  blue: 0xf1,
  red: 0xf2,
  pink: 0xf3,
  green: 0xf4,
  turquoise: 0xf5,
  yellow: 0xf6,
  white: 0xf7,
};

const HIGHLIGHTS = { reverse: 0xf2, underline: 0xf4 } as const;

/** A 3279 colours a field that names no colour by its protection and intensity. */
export function colorOf({ color, protected: isProtected, bright }: Attributes): Color {
  if (color) return color;
  if (isProtected) return bright ? 'white' : 'blue';
  return bright ? 'red' : 'green';
}

/** The six bits that every 3270 understands. */
export function attributeBits(attributes: Attributes): number {
  const display = attributes.hidden ? 0x0c : attributes.bright ? 0x08 : 0;
  return (attributes.protected ? 0x20 : 0) | (attributes.numeric ? 0x10 : 0) | display | (attributes.modified ? 1 : 0);
}

/** Gives `take` the type and value of each attribute, given the byte that carries the basic bits. */
export function eachAttributePair(
  basic: number,
  { color, highlight }: Attributes,
  take: (type: number, value: number) => void,
): void {
  take(PAIR.basic, basic);
  if (color) take(PAIR.color, COLORS[color]);
  if (highlight) take(PAIR.highlight, HIGHLIGHTS[highlight]);
}
