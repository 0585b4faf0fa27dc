/** More jobs than this in hand at one moment are a rush. */
const RUSH = 4;

/** Makes a function that runs jobs, and tells each whether it is part of a rush. */
export function watchForRush(): <Result>(job: (isRush: boolean) => Promise<Result>) => Promise<Result> {
  let [inHand, crowd] = [0, 0];
  return (job) => {
    // A crowd is answered in waves, one to a commit, so it is forgotten a job at a time and not between waves.
    crowd = Math.max(++inHand, crowd - 1);
    return job(crowd > RUSH).finally(() => inHand--);
  };
}
