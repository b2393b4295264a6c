import type { Input, Panel, SlotText } from '../../host/panel.ts';

/** The way back to the menu, with a word on what was done. */
export type Back = (outcome?: string) => Panel;

/** Holds a checked request still, with its figures, until PF6 pays it. Enter opens it for changes again. */
export function awaitingCertification(input: Input, figures: SlotText, certify: () => Panel): Panel {
  const form = input.same();
  const reopened = { ...form, message: 'NOTHING HAS BEEN PAID. CHANGE THE REQUEST AND PRESS ENTER' };
  return {
    ...form,
    values: { ...form.values, ...figures },
    locked: 'all',
    message: 'PRESS PF6 TO CERTIFY AND PAY, WHICH CANNOT BE UNDONE, OR ENTER TO CHANGE',
    keys: { ...form.keys, Enter: () => reopened, PF6: certify },
  };
}

export const checkFirst = (input: Input): Panel =>
  input.refuse('PRESS ENTER FIRST, TO CHECK THE REQUEST AND SEE THE AMOUNT');
