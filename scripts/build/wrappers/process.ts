// The process as Ink sees it. It has no streams: merely reading `process.stdin` opens it, which can make a shared pipe
// non-blocking. It has no environment: `DEV` and `CI` are meant for the menu's commands.
export const env: NodeJS.ProcessEnv = {};

/** Ink asks at load, for its error page, and the real one throws in a folder that has been deleted. */
export const cwd = (): string => __dirname;

export default {env, cwd, once: process.once.bind(process), off: process.off.bind(process)};
