// This script blocks the first paint, so that the page never flashes the wrong theme or shifts.
import { applyPreferences } from '../client/preferences.ts';

applyPreferences();
