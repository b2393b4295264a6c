// Preloaded into the real program, to bring SIGKILL at a chosen point. FUSE is `KIND:N`.
//   write:N   just before the Nth statement that writes
//   commit:N  just after the Nth commit
//   race:N    from the parent, which is told as the Nth commit starts, so that it can land anywhere within or after it
// With no FUSE, descriptor 3 gets the number of writes and commits.
const { writeSync } = require('node:fs');
const Sqlite = require('better-sqlite3');

const [kind, at] = (process.env.FUSE ?? '').split(':');
const counts = { write: 0, commit: 0 };
const statement = Object.getPrototypeOf(new Sqlite(':memory:').prepare('SELECT 1'));
const { run } = statement;

const die = () => process.kill(process.pid, 'SIGKILL');

statement.run = function (...parameters) {
  const { inTransaction } = this.database;
  const writes = /^\s*(INSERT|UPDATE|DELETE)/.test(this.source);
  const commits = this.source === 'COMMIT' || (writes && !inTransaction);
  if (writes && ++counts.write === Number(at) && kind === 'write') die();
  const isChosen = commits && ++counts.commit === Number(at);
  if (isChosen && kind === 'race') writeSync(3, 'now');
  const result = run.apply(this, parameters);
  if (isChosen && kind === 'commit') die();
  return result;
};

process.on('exit', () => {
  if (kind === 'race') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60_000);
  else writeSync(3, JSON.stringify(counts));
});
