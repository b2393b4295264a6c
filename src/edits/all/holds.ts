import { processMessage } from '../rule.ts';

export const HELD_ONE_PASS = processMessage('ALL/020', {
  explain: 'Override E held this document for one pass. The next pass edits it as usual.',
});

export const HELD_INDEFINITELY = processMessage('ALL/021', {
  explain: 'Override F is holding this document. Key 9 over it to have it edited, or 4 to delete it.',
});

export const NO_RESIDENCE_ADDRESS = processMessage('999/001', {
  explain: 'The employee is on the database with no residence address. Key a document 349 in PRES.',
  check: '124',
});

export const HOLDS = [HELD_ONE_PASS, HELD_INDEFINITELY, NO_RESIDENCE_ADDRESS];
