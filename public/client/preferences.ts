import type { Band } from '../../game/band.ts';
import type { GameView } from '../../server/contract.ts';
import { saved } from './storage.ts';

export interface Preferences {
  theme: 'auto' | 'light' | 'dark';
  timer: 'shown' | 'hidden';
  level: GameView['level'];
  /** On auto, the server follows the player's results. */
  band: Band | 'auto';
  /** True until the first game starts. A newcomer is shown how to play. */
  newcomer: boolean;
}

const DEFAULTS: Preferences = {
  theme: 'auto',
  timer: 'shown',
  level: 'normal',
  band: 'auto',
  newcomer: true,
};
const store = saved<Partial<Preferences>>('preferences');

export const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

export function preferences(): Preferences {
  return { ...DEFAULTS, ...store.read() };
}

export function prefer(change: Partial<Preferences>): void {
  store.write({ ...store.read(), ...change });
  applyPreferences();
}

/** Puts the preferences on the root element, where the style sheet acts on them. */
export function applyPreferences(): void {
  const { theme, timer, newcomer } = preferences();
  const automatic = systemIsDark.matches ? 'dark' : 'light';
  Object.assign(document.documentElement.dataset, {
    theme: theme === 'auto' ? automatic : theme,
    timer,
    newcomer,
  });
}
