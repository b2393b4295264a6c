import { expect, test } from 'vitest';
import { layoutIds, layoutNamed } from '../../src/fesi/layouts.ts';
import { bindingsOf } from '../../src/fesi/mapping.ts';

test.each([...layoutIds()])('layout %s tiles its record, and binds each field to an element that suits it', (id) => {
  const layout = layoutNamed(id);
  expect(layout.title).not.toBe('');
  expect(layout.fields.reduce((sum, { picture }) => sum + picture.width, 0)).toBe(layout.length);
  const unsuited = [...bindingsOf(layout).values()].filter(
    ({ field: { picture }, element, offset }) =>
      (picture.kind === 'date') !== (element.type === 'date') ||
      (offset !== undefined && offset + picture.width > element.width),
  );
  expect(unsuited.map(({ field }) => field.binding)).toEqual([]);
});
