/** A request that the server declines. Its message is meant for the player. */
export class Refusal extends Error {
  readonly status: number;
  readonly code: string;

  constructor(status: number, code: string, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

/** For anyone but the owner, who may be the same person on another device. */
export function notYours(thing: 'list' | 'puzzle' | 'room'): Refusal {
  const [owner, deed] = thing === 'room' ? ['host', 'opened'] : ['maker', 'made'];
  const hint = `If you ${deed} it on another device, bring it here with a code from “Your stats”.`;
  return new Refusal(403, 'not-yours', `Only the ${owner} of this ${thing} can do that. ${hint}`);
}
