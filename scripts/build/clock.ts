/** Stands in for the global `performance` in Ink and React. The first use of the real one loads perf_hooks. */
export const performance = {now: (): number => process.uptime() * 1000};
