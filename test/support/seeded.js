const seconds = Number(process.env.FUZZ_SECONDS);

/** fast-check's settings: the same cases on every run, or new ones for FUZZ_SECONDS with `npm run fuzz`. */
export const seeded = numRuns =>
	seconds ? {numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: seconds * 1000} : {seed: 20_261_221, numRuns};
