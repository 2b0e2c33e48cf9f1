// A model of what xnu's sources say, for `node --require`. It shows how inkmenu reacts, and not that a Mac behaves so.
const children = require('node:child_process');
const fs = require('node:fs');
const {Socket} = require('node:net');

// There is no /proc.
for (const name of ['existsSync', 'openSync', 'readdirSync', 'readFileSync', 'readlinkSync']) {
	const real = fs[name];
	fs[name] = (path, ...rest) => real(typeof path === 'string' ? path.replace(/^\/proc\b/, '/absent') : path, ...rest);
}

// fifo_vnops.c: `fifo_write` posts its event only after all is written. This is the worst case, where none ever comes.
const startReading = Socket.prototype._read;
Socket.prototype._read = function (size) {
	const descriptor = this._handle?.fd;
	if (!(descriptor > 2 && fs.fstatSync(descriptor).isFIFO())) startReading.call(this, size);
};

// tty_tty.c: each call on /dev/tty looks up the caller's own terminal, and a detached child has none.
const alias = fs.statSync('/dev/tty').rdev;
const isAlias = stream => typeof stream === 'number' && fs.fstatSync(stream).rdev === alias;
for (const name of ['spawn', 'spawnSync']) {
	const real = children[name];
	children[name] = (program, words, options) => {
		if (!options?.detached || !Array.isArray(options.stdio)) return real(program, words, options);
		const stdio = options.stdio.map((stream, index) =>
			isAlias(stream === 'inherit' ? index : stream) ? 'ignore' : stream,
		);
		return real(program, words, {...options, stdio});
	};
}

// The `stty` on the PATH stands in for the system's, so that a test can add flags to what it reports.
const {existsSync} = fs;
if (process.env.MODEL_STTY)
	fs.existsSync = path => (/\/stty$/.test(path) ? path === process.env.MODEL_STTY : existsSync(path));
