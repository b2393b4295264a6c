import { EVERYTHING, PUBLISHED_PASSWORD } from '../domain/account.ts';
import { addAccount } from '../store/accounts.ts';
import type { Database } from '../store/database.ts';

const INQUIRY = ['IRIS', 'FINQ', 'PINQ', 'TMGT', 'TRAIN'];
const ENTRY = ['PACT', 'PRES', 'SINQ', 'PEP51', 'PMSO', 'HCUP', 'CULPRPT', 'TIME', 'SPPS', 'RETM', 'OPER'];

export function addSampleAccounts(db: Database): void {
  const offices = ['*/*'];
  addAccount(db, { id: 'NF001', permissions: [...ENTRY, ...INQUIRY], offices }, PUBLISHED_PASSWORD);
  addAccount(db, { id: 'NF002', permissions: INQUIRY, offices }, PUBLISHED_PASSWORD);
  addAccount(db, { id: 'NF999', permissions: [EVERYTHING], offices }, PUBLISHED_PASSWORD);
}
