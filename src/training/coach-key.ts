import type { Panel } from '../host/panel.ts';
import type { Aid } from '../terminal/protocol.ts';

/**
 * The key that opens the coach. It is a PF key because those send what was typed, which a PA key would lose.
 * On a screen with its own use for PF2, it is Shift-F2, which works on every screen.
 */
export const coachKeyOn = ({ keys }: Panel): Aid => (keys.PF2 ? 'PF14' : 'PF2');

export const isCoachKey = (panel: Panel, aid: Aid): boolean => aid === 'PF14' || aid === coachKeyOn(panel);
