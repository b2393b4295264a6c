/** s3270's command syntax: `Name`, `Name(a, "b c")` or `Name a "b c"`, and several bracketed actions to a line. */

/** An action that failed. Each argument is a `data:` line of the reply. */
export class ActionFailure extends Error {
  readonly lines: readonly string[];

  constructor(...lines: string[]) {
    super(lines.join(': '));
    this.lines = lines;
  }
}

/** A failure that is a mistake in the script itself, whatever the screen shows. */
export class ScriptMistake extends ActionFailure {}

export interface Call {
  readonly name: string;
  readonly args: readonly string[];
}

class Scanner {
  readonly #line: string;
  #at = 0;

  constructor(line: string) {
    this.#line = line;
  }

  /** Takes what a sticky pattern matches here, if it does. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const text = pattern.exec(this.#line)?.[0];
    this.#at += text?.length ?? 0;
    return text;
  }

  fail(problem: string): never {
    throw new ScriptMistake(`${problem} at column ${this.#at + 1}`);
  }

  /** Only `\"` belongs to the quoting. Every other backslash is left for String to read. */
  argument(bare: RegExp): string {
    if (!this.take(/"/y)) return this.take(bare) ?? '';
    const text = this.take(/(?:[^"\\]|\\.)*/y) ?? '';
    if (!this.take(/"/y)) this.fail('Syntax error: unclosed "');
    return text.replace(/\\./g, (pair) => (pair === '\\"' ? '"' : pair));
  }

  get ended(): boolean {
    this.take(/\s*/y);
    return this.#at === this.#line.length;
  }
}

function bracketedArguments(scanner: Scanner): string[] {
  const args: string[] = [];
  if (scanner.take(/\s*\)/y)) return args;
  for (;;) {
    scanner.take(/\s*/y);
    args.push(scanner.argument(/[^\s,)]*/y));
    if (scanner.ended) scanner.fail('Syntax error: ")" expected');
    if (scanner.take(/\)/y)) return args;
    if (!scanner.take(/,/y)) scanner.fail('Syntax error: ")" or "," expected');
  }
}

function spacedArguments(scanner: Scanner): string[] {
  const args: string[] = [];
  while (!scanner.ended) args.push(scanner.argument(/\S+/y));
  return args;
}

export function parseLine(line: string): Call[] {
  const scanner = new Scanner(line);
  const calls: Call[] = [];
  while (!scanner.ended && !scanner.take(/[#!]/y)) {
    const name =
      scanner.take(/[a-z\d][\w-]*/iy) ?? scanner.fail('Action name must begin with an alphanumeric character');
    if (scanner.take(/(?=[\s(]|$)/y) === undefined) scanner.fail('Syntax error in action name');
    calls.push({ name, args: scanner.take(/\s*\(/y) ? bracketedArguments(scanner) : spacedArguments(scanner) });
  }
  return calls;
}

/** The names that a word stands for: itself in any case, or else all that it abbreviates. */
export function namesFor<Name extends string>(word: string, names: readonly Name[]): Name[] {
  const begun = names.filter((name) => name.toLowerCase().startsWith(word.toLowerCase()));
  const whole = begun.filter((name) => name.length === word.length);
  return whole.length > 0 ? whole : begun;
}

/** s3270 reads a word that is not a number as 0. That hides slips, so here it is a mistake. */
export function integer(action: string, text: string): number {
  if (!/^[-+]?\d{1,9}$/.test(text)) throw new ScriptMistake(`${action}(): Invalid argument '${text}'`);
  return Number(text);
}
