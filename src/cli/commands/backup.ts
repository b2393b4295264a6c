import type { Command } from 'commander';
import { backUp } from '../../store/backup.ts';
import { withDatabase } from '../database.ts';
import { interruptibly } from '../interruption.ts';
import { type DbOption, dbOption } from '../options.ts';

async function backup(file: string, options: DbOption & { readonly force?: boolean }): Promise<void> {
  await withDatabase(options.db, (db) =>
    interruptibly((signal) => backUp(db, file, { replace: options.force, onProgress: () => signal.throwIfAborted() })),
  );
  console.log(`Copied ${options.db} to ${file}.`);
}

export function define(command: Command): void {
  command
    .argument('<file>', 'where to put the copy')
    .addOption(dbOption())
    .option('--force', 'replace an earlier backup of that name')
    .action(backup);
}
