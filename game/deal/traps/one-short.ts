import { GROUP_SIZE } from '../../board.ts';
import { falseGroup } from './false-group.ts';
import type { TrapShape } from './trap-shape.ts';

/** Three trees and no fourth. Those of the three that are not herrings are real words. */
export function oneShort(herrings: 1 | 2 | 3, onlyStrong = false): TrapShape {
  return falseGroup('one-short', herrings, GROUP_SIZE - 1 - herrings, onlyStrong);
}
