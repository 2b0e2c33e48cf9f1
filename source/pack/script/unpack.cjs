// Runs on the host, so that it needs no tar. It reads from stdin what archive.ts wrote.
const fs = require('node:fs');
const path = require('node:path');
const zlib = require('node:zlib');

const [, folder, program] = process.argv;

function unpack(bytes) {
	let place = bytes.indexOf(10) + 1;
	const folders = [];
	for (const {name, link, mode, size} of JSON.parse(bytes.subarray(0, place))) {
		const target = path.join(folder, name);
		fs.mkdirSync(path.dirname(target), {recursive: true});
		if (link !== undefined) fs.symlinkSync(link, target);
		else if (size === undefined) {
			fs.mkdirSync(target, {recursive: true});
			folders.unshift([target, mode]);
		} else {
			fs.writeFileSync(target, bytes.subarray(place, place + size));
			fs.chmodSync(target, mode);
			place += size;
		}
	}
	// A read-only folder has to be filled first.
	for (const [target, mode] of folders) fs.chmodSync(target, mode);
}

require('node:stream/consumers')
	.text(process.stdin)
	.then(text => unpack(zlib.gunzipSync(Buffer.from(text, 'base64'))))
	.catch(error => {
		const cause = error.syscall ? `cannot unpack into ${folder}` : 'this script is damaged. Download it again';
		console.error(`${program}: ${cause} (${error.message}).`);
		process.exitCode = 1;
	});
