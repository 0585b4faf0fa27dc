import { onClick } from '../client/dom.ts';
import { applyPreferences } from '../client/preferences.ts';

applyPreferences();
// The page stands in at the address that was asked for, so a reload goes there.
addEventListener('online', () => location.reload());
addEventListener('DOMContentLoaded', () => onClick('reload', () => location.reload()));
