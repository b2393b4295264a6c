import type { Command } from 'commander';
import { editList } from '../../reports/edit-list.ts';
import { formatted } from '../../reports/formats.ts';
import { withDatabase } from '../database.ts';
import { type DbOption, dbOption, type FormatOption, formatOption } from '../options.ts';

export function define(command: Command): void {
  command
    .addOption(formatOption())
    .addOption(dbOption())
    .action(async ({ db, format }: DbOption & FormatOption) => {
      process.stdout.write(formatted(await withDatabase(db, editList), format));
    });
}
