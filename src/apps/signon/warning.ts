import { layout } from '../../host/layout.ts';
import type { Panel } from '../../host/panel.ts';
import type { Session } from '../../host/session.ts';

/** The first screen. It loads nothing else, so that it appears at once. */
export const warning = (session: Session): Panel => ({
  layout: layout('signon/warning'),
  keys: { Enter: async () => (await import('./banner.ts')).banner(session) },
});
