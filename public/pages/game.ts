import { setUpPlay } from '../game/play.ts';
import { setUpStart } from '../game/start.ts';

void setUpStart(setUpPlay());
