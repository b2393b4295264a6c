import { layout } from '../../host/layout.ts';
import type { Panel } from '../../host/panel.ts';
import type { Session } from '../../host/session.ts';
import { firstAction } from './detail.ts';
import { help } from './help.ts';
import type { Inquiry } from './inquiry.ts';
import { summary } from './summary.ts';

const menu = (inquiry: Inquiry): Panel => ({
  layout: layout('finq/menu'),
  message: 'KEY A TASK CODE AND AN SSNO, AND PRESS ENTER',
  keys: {
    Enter(input) {
      const key = { ssn: input.text('ssn'), agency: '' };
      const task = input.text('$task');
      if (task === '1') return inquiry.summary(key);
      return task === '3' ? inquiry.detail(key) : input.refuse('TASK CODE MUST BE 1 OR 3', '$task');
    },
    PF5: (input) => help(inquiry, { ssn: input.text('ssn'), agency: '' }, input.same()),
  },
});

export function open(session: Session): Panel {
  const inquiry: Inquiry = {
    session,
    menu: () => menu(inquiry),
    summary: (key) => summary(inquiry, key),
    detail: (key) => firstAction(inquiry, key),
  };
  return inquiry.menu();
}
