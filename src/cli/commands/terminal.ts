import { type Command, Option } from 'commander';
import { type RunOptions, runTerminal } from '../../tui/run.ts';
import { THEME_NAMES } from '../../tui/theme.ts';
import { requireTerminal } from '../../tui/tty.ts';
import { withDatabase } from '../database.ts';
import { mainframe } from '../mainframe.ts';
import { type DbOption, dbOption } from '../options.ts';

export function define(command: Command): void {
  command
    .addOption(dbOption())
    .addOption(new Option('--theme <name>', 'the colours of the screen').choices(THEME_NAMES))
    .option('--numeric-lock', 'lock the keyboard on a letter in a numeric field')
    .action((options: DbOption & RunOptions) => {
      requireTerminal();
      return withDatabase(options.db, (db) => runTerminal(mainframe(db), options));
    });
}
