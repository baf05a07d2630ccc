/** Numbers between 0 and 1, both excluded, that are the same on every run (Lehmer's generator). */
export function seededRandom(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => (state = (state * 48_271) % modulus) / modulus;
}

/** Draws the time until something happens that is equally likely at any moment. */
export function exponential(mean: number, random: () => number): number {
  return -mean * Math.log(random());
}
