/** `npm run faults` sets the mode, and each fault run then has its full size. The test suite runs a slice. */
const IS_FULL = process.env.MODE === 'faults';

export const effort = (slice, full) => (IS_FULL ? full : slice);

export const SEED = Number(process.env.FAULTS_SEED ?? 1);

/** A full run says what it did. */
export function report(line) {
  if (IS_FULL) process.stdout.write(`${line}\n`);
}
