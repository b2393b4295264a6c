import { colorOf } from '../terminal/attribute-bytes.ts';
import type { Attributes, Color } from '../terminal/protocol.ts';
import type { Style } from './frame.ts';

export const THEME_NAMES = ['color', 'green', 'amber', 'light', 'mono'] as const;
export type ThemeName = (typeof THEME_NAMES)[number];

/** How a field with these attributes looks. The front end's own text asks in the same terms. */
export type Theme = (attributes: Attributes) => Style;

/** The terminal's own foreground or background. */
export const DEFAULT_COLOR = 0x1ff;
const BOLD = 1;
const UNDERLINE = 2;
const REVERSE = 8;

/** xterm colour numbers. A palette sets its own paper, so it reads the same in a dark window and a light one. */
interface Palette {
  readonly paper: number;
  readonly ink: Readonly<Record<Color, number>> | { readonly normal: number; readonly bright: number };
}

const COLOR_INKS = { blue: 12, red: 9, pink: 13, green: 10, turquoise: 14, yellow: 11, white: 15 };
const MONO: Palette = { paper: DEFAULT_COLOR, ink: { normal: DEFAULT_COLOR, bright: DEFAULT_COLOR } };

const PALETTES: Record<ThemeName, Palette> = {
  color: { paper: 16, ink: COLOR_INKS },
  green: { paper: 16, ink: { normal: 34, bright: 46 } },
  amber: { paper: 16, ink: { normal: 172, bright: 214 } },
  light: { paper: 231, ink: { blue: 19, red: 160, pink: 90, green: 22, turquoise: 24, yellow: 94, white: 16 } },
  mono: MONO,
};

/** The same for terminals that have only the 16 ANSI colours. */
const ANSI_PALETTES: Record<ThemeName, Palette> = {
  color: { paper: 0, ink: COLOR_INKS },
  green: { paper: 0, ink: { normal: 2, bright: 10 } },
  amber: { paper: 0, ink: { normal: 3, bright: 11 } },
  light: { paper: 15, ink: { blue: 4, red: 1, pink: 5, green: 0, turquoise: 4, yellow: 5, white: 0 } },
  mono: MONO,
};

function styleOf({ paper, ink }: Palette, attributes: Attributes): Style {
  const { bright, color, highlight } = attributes;
  const oneColor = 'normal' in ink;
  const foreground = oneColor ? ink[bright ? 'bright' : 'normal'] : ink[colorOf(attributes)];
  // With one colour a fault cannot turn red, so it turns to reverse video.
  const reverse = highlight === 'reverse' || (oneColor && color === 'red');
  const flags = (bright ? BOLD : 0) | (highlight === 'underline' ? UNDERLINE : 0) | (reverse ? REVERSE : 0);
  return (flags << 18) | (foreground << 9) | paper;
}

/** A theme asked for by name wins over NO_COLOR, as that convention says it should. */
export function chooseTheme(name: ThemeName | undefined, environment: NodeJS.ProcessEnv): Theme {
  const { NO_COLOR, COLORTERM, TERM = '' } = environment;
  const colorless = NO_COLOR || /^vt\d|-m(ono)?$/.test(TERM);
  const palettes = COLORTERM || /256|direct|kitty|alacritty|ghostty|foot|wezterm/.test(TERM) ? PALETTES : ANSI_PALETTES;
  const palette = palettes[name ?? (colorless ? 'mono' : 'color')];
  return (attributes) => styleOf(palette, attributes);
}

/** The front end's own text. */
export const TEXT: Attributes = { color: 'turquoise' };
export const STRONG: Attributes = { color: 'white', bright: true };
export const WARNING: Attributes = { color: 'yellow', bright: true };
export const SELECTED: Attributes = { ...STRONG, highlight: 'reverse' };
