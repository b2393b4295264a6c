import type { Command } from 'commander';
import { REPORTS } from '../../reports/catalog.ts';
import { formatted } from '../../reports/formats.ts';
import type { Printout } from '../../reports/report.ts';
import { withDatabase } from '../database.ts';
import { type DbOption, dbOption, type FormatOption, formatOption } from '../options.ts';

interface Options extends DbOption, FormatOption {
  readonly list?: boolean;
  readonly ssn?: string;
}

const reportList = (): Printout => ({
  columns: ['name', 'title'],
  rows: REPORTS.map(({ name, title }) => [name, title]),
  json: REPORTS.map(({ name, title }) => ({ name, title })),
});

async function print(name: string | undefined, options: Options, command: Command): Promise<Printout> {
  if (options.list) return reportList();
  const report = REPORTS.find((each) => each.name.toLowerCase() === name?.toLowerCase());
  if (!report)
    command.error(
      `error: ${name ? `there is no report ${name}` : 'name a report'}. "nfc3270 report --list" names them.`,
    );
  return withDatabase(options.db, (db) => report.print(db, options));
}

export function define(command: Command): void {
  command
    .argument('[name]', 'the report')
    .option('--list', 'name the reports')
    .option('--ssn <ssn>', 'only this employee')
    .addOption(formatOption())
    .addOption(dbOption())
    .action(async (name: string | undefined, options: Options) => {
      process.stdout.write(formatted(await print(name, options, command), options.format));
    });
}
