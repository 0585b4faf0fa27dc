import { falseGroup } from './false-group.ts';

/** Two herrings and two real words: birch and maple, with the PALM of a hand and the ASH of a fire. */
export const pair = falseGroup('pair', 2, 2);
