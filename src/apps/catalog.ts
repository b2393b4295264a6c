import type { Application } from '../host/session.ts';

/** An application's code loads when it is first opened. */
const application = (name: string, title: string, load: () => Promise<Pick<Application, 'open'>>): Application => ({
  name,
  title,
  open: async (session) => (await load()).open(session),
});

/** In menu order. */
export const APPLICATIONS: readonly Application[] = [
  application('PACT', 'Personnel actions: hires, promotions, separations', () => import('./pact/menu.ts')),
  application('PRES', 'Payroll documents: addresses, taxes, benefits', () => import('./pres/menu.ts')),
  application('SINQ', 'Suspense: correct documents that failed their edits', () => import('./sinq/list.ts')),
  application('IRIS', 'Inquiry: employee records and their history', () => import('./iris/menu.ts')),
  application('OPER', 'Operations: run PINE, finish the day, see the pipeline', () => import('./oper/console.ts')),
  application('FINQ', 'Future file: documents dated in a later pay period', () => import('./finq/menu.ts')),
  application('PEP51', 'Pullers: roll back, recycle or hold documents', () => import('./pep51/puller.ts')),
  application('PMSO', 'Positions: master records, positions and vacancies', () => import('./pmso/menu.ts')),
  application('HCUP', 'History correction: change older actions as one package', () => import('./hcup/start.ts')),
  application('TIME', 'Time and attendance: leave, overtime, a late T&A', () => import('./time/entry.ts')),
  application('PINQ', 'Pay inquiry: payments and paid T&As', () => import('./pinq/inquiry.ts')),
  application('SPPS', 'Missed salary: a quick service request or wire', () => import('./spps/menu.ts')),
  application('RETM', 'Retirement: from the application to OPM', () => import('./retm/list.ts')),
  application('TMGT', 'Tables: the codes and rates that the edits use', () => import('./tmgt/browse.ts')),
  application('CULPRPT', 'Reports: error listing, document status, SF-50', () => import('./culprpt/menu.ts')),
];
