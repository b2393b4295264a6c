import type { Objection } from '../../edits/objection.ts';
import type { Input, Panel } from '../../host/panel.ts';

/** The screen stays, with the objection's message and its fields in red. */
export const refuseWith = (input: Input, { message, fields }: Objection): Panel => input.refuse(message, ...fields);

/** The screen that was opened, or else the present one with the reason why not. */
export const openedOrRefused = (input: Input, result: Panel | Objection): Panel =>
  'layout' in result ? result : refuseWith(input, result);
