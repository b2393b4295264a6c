import { dirname, posix } from 'node:path';
import { expect, test } from 'vitest';
import { listShipped, readShipped } from '../src/store/shipped-files.ts';

/** Top to bottom, as in docs/architecture.md. A folder imports from its own row and those below. */
const LAYERS = [
  ['cli'],
  ['tui', 'tn3270', 'script'],
  ['training'],
  ['apps'],
  ['host'],
  ['cycle', 'fesi', 'reports', 'sample'],
  ['store'],
  ['edits'],
  ['domain'],
  ['terminal'],
];

const files = listShipped('src', '.ts');
const sourceOf = (file) => readShipped(`src/${file}`);
const layerOf = (file) => LAYERS.findIndex((folders) => folders.includes(file.split('/')[0]));
const importsOf = (file) =>
  [...sourceOf(file).matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(([, path]) => posix.join(dirname(file), path));

function circleIn(graph) {
  const done = new Set();
  const visit = (node, path) => {
    if (path.includes(node)) return [...path.slice(path.indexOf(node)), node];
    if (done.has(node)) return undefined;
    done.add(node);
    return (graph.get(node) ?? []).map((next) => visit(next, [...path, node])).find(Boolean);
  };
  return [...graph.keys()].map((node) => visit(node, [])).find(Boolean);
}

test('every file is in a known folder, and imports point down', () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  const upward = files.flatMap((file) =>
    importsOf(file)
      .filter((target) => layerOf(target) < layerOf(file))
      .map((target) => `${file} -> ${target}`),
  );
  expect(upward).toEqual([]);
});

test('no files import each other in a circle, not even for types', () => {
  expect(circleIn(new Map(files.map((file) => [file, importsOf(file)])))).toBeUndefined();
});

test('no folders import each other in a circle', () => {
  const folderOf = (file) =>
    file
      .split('/')
      .slice(0, file.startsWith('apps/') ? 2 : 1)
      .join('/');
  const graph = new Map();
  for (const file of files) {
    const others = importsOf(file)
      .map(folderOf)
      .filter((folder) => folder !== folderOf(file));
    graph.set(folderOf(file), [...(graph.get(folderOf(file)) ?? []), ...others]);
  }
  expect(circleIn(graph)).toBeUndefined();
});

test('only the store has SQL, and the three lowest folders have no I/O', () => {
  const hasSql = (file) => /\bdb\.(one|all|run|insert|connection)\b|'better-sqlite3'/.test(sourceOf(file));
  expect(files.filter((file) => !file.startsWith('store/') && hasSql(file))).toEqual([]);
  expect(files.filter((file) => layerOf(file) > layerOf('store') && sourceOf(file).includes("'node:"))).toEqual([]);
});
