import { type Command, Option } from 'commander';
import { Refusal } from '../../domain/refusal.ts';
import { reportOf, summaryOf } from '../../fesi/confirmation.ts';
import { KINDS } from '../../fesi/kinds.ts';
import { checkSize, MOST_MEGABYTES, MOST_RECORDS } from '../../fesi/limits.ts';
import { loadTransmission } from '../../fesi/load.ts';
import { fileSource } from '../../fesi/records/source.ts';
import { withDatabase } from '../database.ts';
import { type DbOption, dbOption, type FormatOption, formatOption } from '../options.ts';
import { withProgress } from '../progress.ts';

interface LoadFlags extends DbOption, FormatOption {
  readonly dryRun?: boolean;
  readonly again?: boolean;
  readonly kind?: string;
}

const kindOption = (): Option =>
  new Option('--kind <kind>', 'the kind of file, where its first record does not tell').choices(
    KINDS.map(({ id }) => id),
  );

async function load(file: string, { db, format, kind, dryRun, again }: LoadFlags): Promise<void> {
  const source = fileSource(file);
  checkSize(source);
  const options = { dryRun, again, kind: KINDS.find(({ id }) => id === kind) };
  const confirmation = await withDatabase(db, (open) => withProgress(loadTransmission(open, source, options)));
  console.log(format === 'json' ? JSON.stringify(summaryOf(confirmation)) : reportOf(confirmation));
  if (confirmation.refusal)
    throw new Refusal(`${confirmation.file} was refused, and nothing was stored: ${confirmation.refusal.join(' ')}`);
}

export function define(command: Command): void {
  // Declared here, it may come before or after the subcommand.
  command.addOption(dbOption()).enablePositionalOptions(false).configureHelp({ showGlobalOptions: true });
  command
    .command('load')
    .description(`take in an agency's transmission, of at most ${MOST_MEGABYTES} MB and ${MOST_RECORDS} records`)
    .argument('<file>')
    .option('--dry-run', 'report the messages that each record would earn, and store nothing')
    .option('--again', 'load a file that has been loaded before')
    .addOption(kindOption())
    .addOption(formatOption(['text', 'json']))
    .action((file: string, _, self: Command) => load(file, self.optsWithGlobals<LoadFlags>()));
}
