import { falseGroup } from './false-group.ts';

/** One herring and three real words: birch, with PALM, ASH and PINE. */
export const single = falseGroup('single', 1, 3);
