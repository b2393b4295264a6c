import { meaningOf } from '../../domain/codes.ts';
import { type ElementName, elementNamed, isElementName, type Value } from '../../domain/dictionary.ts';
import { digits, type Element, text } from '../../domain/element.ts';
import { payPeriodOf } from '../../domain/pay-period.ts';
import type { Tables } from '../../domain/tables.ts';
import { DOCUMENT_FIELDS } from './derived/documents.ts';
import { PAY_FIELDS } from './derived/pay.ts';
import { PLACE_FIELDS } from './derived/places.ts';
import { SERVICE_FIELDS } from './derived/service.ts';
import type { Field } from './field.ts';

/** Values that are worked out and not stored. A screen binds one as `$name`. */
export const DERIVED: Readonly<Record<string, Field>> = {
  ...DOCUMENT_FIELDS,
  ...PAY_FIELDS,
  ...PLACE_FIELDS,
  ...SERVICE_FIELDS,
};

/** Another way to show an element or a derived value. A screen binds one as `$name.facet`. */
interface Facet {
  describe(base: Element): Element;
  show(value: string, base: string, tables: Tables): Value | undefined;
}

/** The lengths of the parts of a composite code. */
const PARTS: { readonly [Name in ElementName]?: readonly number[] } = {
  organization: [2, 2, 4, 2, 2, 2, 2, 2],
  dutyStation: [2, 4, 3],
  remarks: Array<number>(10).fill(3),
};

function spaced(value: string, base: string): string {
  let end = 0;
  const parts = (PARTS[base as ElementName] ?? [value.length]).map((length) => {
    end += length;
    return value.slice(end - length, end);
  });
  return parts.join(' ').trim();
}

const FACETS: Readonly<Record<string, Facet>> = {
  pp: {
    describe: ({ label, help }) => digits(`${label} PP`, 2, `${help} This is the number of its pay period.`),
    show: (date) => payPeriodOf(date).number,
  },
  yr: {
    describe: ({ label, help }) => digits(`${label} YR`, 2, `${help} This is the year of its pay period.`),
    show: (date) => String(payPeriodOf(date).year).slice(2),
  },
  name: {
    describe: ({ label, help }) => text(`${label} LITERAL`, 40, `${help} This is what the code stands for.`),
    show: (code, base, tables) => (isElementName(base) ? meaningOf(tables, base, code) : undefined),
  },
  parts: { describe: (base) => base, show: spaced },
};

/** The element or derived value that a slot's name is built on. */
export const baseOf = (name: string): string => name.replace(/^\$|\..*/g, '');

/** What a slot shows, or nothing for a slot that the frame or a form fills. */
export function fieldNamed(name: string): Field | undefined {
  const base = baseOf(name);
  const facetName = name.split('.')[1];
  if (facetName === undefined && name.startsWith('$')) return DERIVED[base];
  const field: Field | undefined = isElementName(base)
    ? { element: elementNamed(base), read: ({ values }) => values[base] }
    : DERIVED[base];
  if (facetName === undefined) return field;
  const facet = FACETS[facetName];
  if (!field || !facet) return undefined;
  return {
    element: facet.describe(field.element),
    read(entry, file) {
      const value = field.read(entry, file);
      return value === undefined ? undefined : facet.show(String(value), base, file.tables);
    },
  };
}
