/** The first lines of each entry point, in words that any Node can read. */
export const refuseOldNode = `if (parseInt(process.versions.node, 10) < 20) {
	console.error('This program needs Node 20 or later, but ' + process.execPath + ' is ' + process.version + '.');
	process.exit(1);
}`;
