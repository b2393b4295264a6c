import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The source tree and the built bundle sit at different depths, so the root is found by its `package.json`. */
function packageRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) ? folder : packageRoot(dirname(folder));
}

const ROOT = packageRoot(dirname(fileURLToPath(import.meta.url)));

/** Where a file that ships with the program is, such as `data/tables/023.tsv`. */
export const shippedPath = (path: string): string => join(ROOT, path);

export const readShipped = (path: string): string => readFileSync(shippedPath(path), 'utf8');

/** The files under a shipped folder, at any depth, relative to it and in order. */
export const listShipped = (folder: string, extension: string): string[] =>
  readdirSync(shippedPath(folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .map((file) => file.replaceAll('\\', '/'))
    .sort();

export interface Tsv {
  /** The `#` lines above the heading. */
  readonly notes: readonly string[];
  readonly columns: readonly string[];
  readonly rows: readonly Record<string, string>[];
}

export function readShippedTsv(path: string): Tsv {
  const lines = readShipped(path).split('\n').filter(Boolean);
  const headingAt = lines.findIndex((line) => !line.startsWith('#'));
  const [columns = [], ...rows] = lines.slice(headingAt).map((line) => line.split('\t'));
  return {
    notes: lines.slice(0, headingAt).map((line) => line.slice(1).trim()),
    columns,
    rows: rows.map((cells) => Object.fromEntries(columns.map((column, index) => [column, cells[index] ?? '']))),
  };
}
