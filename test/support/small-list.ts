import { split } from './puzzle.ts';

/** A class's word list: a few plain sets, and words that compounds and wordplay can use. */
export const SMALL_LIST = split(`
  violin cello flute trumpet clarinet oboe tuba piano drum guitar
  lion tiger leopard cheetah horse cow goat sheep pig rabbit bear deer wolf
  mango papaya apricot pear peach plum lemon cherry
  shirt jacket sweater skirt coat sock glove
  huge enormous immense gigantic colossal
  knee ankle thigh shin heel toe elbow wrist
  foot base basket meat eye snow fire place cracker wood fly
  note text pocket scrap cook year
  stop spot post tops hoarse bare dear hair
  crowd gullet wrench hence kettle ladder cloud money window garden letter river doctor pencil
  stroll march limp stagger creep`);
