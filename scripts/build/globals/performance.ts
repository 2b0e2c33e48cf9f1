/** All that Ink and React ask of `performance`, whose first use would load perf_hooks. Both count from Node's start. */
export const performance = {now: (): number => process.uptime() * 1000};
