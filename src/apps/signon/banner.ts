import type { Account } from '../../domain/account.ts';
import { PUBLISHED_PASSWORD, passwordFault } from '../../domain/account.ts';
import { screenHelp } from '../../host/help.ts';
import { layout } from '../../host/layout.ts';
import type { Handler, Input, Next, Panel } from '../../host/panel.ts';
import type { Session } from '../../host/session.ts';
import { accountsWithPublishedPassword, authenticate, setPassword } from '../../store/accounts.ts';
import { launch, sessionMenu, whyNot } from './menu.ts';

function hints(session: Session): string[] {
  const ids = accountsWithPublishedPassword(session.db);
  const id = ids.includes('NF001') ? 'NF001' : ids[0];
  return [
    id ? `SIGN ON AS ${id} WITH PASSWORD ${PUBLISHED_PASSWORD}. TAB MOVES TO THE NEXT FIELD.` : '',
    'NEW HERE? APPLICATION TRAIN HAS A GUIDED COURSE.',
  ];
}

export function banner(session: Session, message = ''): Panel {
  session.account = undefined;
  session.leave = (input) => input.same();
  return {
    layout: layout('signon/banner'),
    values: { $newPassword: 'N', $hint: hints(session) },
    message,
    keys: { Enter: (input) => signOn(session, input), PF1: screenHelp },
  };
}

async function signOn(session: Session, input: Input): Promise<Next> {
  const id = input.text('$userId');
  const wantsChange = input.text('$newPassword');
  if (!id) return input.refuse('TYPE YOUR USER ID', '$userId');
  if (!input.text('$password')) return input.refuse('TYPE YOUR PASSWORD', '$password');
  if (!/^[YN]?$/.test(wantsChange)) return input.refuse('NEW PASSWORD MUST BE Y OR N', '$newPassword');
  const account = await authenticate(session.db, id, input.text('$password'));
  if (!account) {
    // The ID is left out: people type their password in that field by mistake.
    session.options.log?.('sign-on refused');
    return input.refuse('USER ID OR PASSWORD IS NOT VALID', '$password', '$userId');
  }
  session.options.log?.(`${account.id} signed on`);
  const enter = (): Next | Promise<Next> => begin(session, account, input.text('$application'));
  return wantsChange === 'Y' ? newPassword(session, account, enter) : enter();
}

/** Starts a signed-on session in an application, or with none named, at the menu. */
export function begin(session: Session, account: Account, application = ''): Next | Promise<Next> {
  session.account = account;
  const signOff = (): Panel => {
    session.options.log?.(`${account.id} signed off`);
    return banner(session, `${account.id} IS SIGNED OFF`);
  };
  if (!application) return sessionMenu(session, signOff);
  const message = whyNot(session, application);
  return message ? { ...sessionMenu(session, signOff), message, error: true } : launch(session, application, signOff);
}

function newPassword(session: Session, account: Account, afterwards: Handler): Panel {
  const cancel = (): Panel => banner(session, 'YOUR PASSWORD WAS NOT CHANGED');
  const change: Handler = async (input) => {
    const [password = '', again] = input.list('$password');
    const fault = password === again ? passwordFault(password) : 'The two passwords differ. Type both again';
    if (fault) return input.refuse(fault.toUpperCase(), '$password');
    await setPassword(session.db, account.id, password);
    session.options.log?.(`${account.id} changed their password`);
    return { layout: layout('signon/password-changed'), keys: { Enter: afterwards } };
  };
  return { layout: layout('signon/new-password'), keys: { Enter: change, PF1: screenHelp, PF3: cancel, PF12: cancel } };
}
