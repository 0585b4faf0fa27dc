import { setUpMenu } from '../client/menu.ts';

setUpMenu();
