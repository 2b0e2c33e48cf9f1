/** False under Bun and Deno, which have Node's modules but not all that is behind them. */
export const isNode = !process.versions.bun && !process.versions.deno;

/** Gives the process its name, for `ps` and `killall`. On Windows that would be the window's title instead. */
export function nameProcess(): void {
	const name = (): void => {
		process.title = 'inkmenu';
	};
	// On macOS it takes over 10 ms, which can wait until the menu is up.
	if (process.platform === 'darwin') setTimeout(name, 500).unref();
	else if (process.platform !== 'win32') name();
}
