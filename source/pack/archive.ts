import {gzipSync} from 'node:zlib';

/** A file to pack, by its name in the unpacked folder. One with no `bytes` is an empty folder. */
export type Member = {readonly name: string; readonly bytes?: Buffer; readonly isExecutable?: boolean};

/** gzip, without its note of which system wrote it. */
export function compress(bytes: Buffer): Buffer {
	const compressed = gzipSync(bytes);
	compressed[9] = 255;
	return compressed;
}

/** One line of JSON that lists the members, then their bytes. It has no times or owners, so packing is repeatable. */
export function archiveOf(members: readonly Member[]): Buffer {
	const list = members.map(({name, bytes, isExecutable}) => ({
		name,
		mode: isExecutable ? 0o755 : 0o644,
		size: bytes?.length,
	}));
	return compress(
		Buffer.concat([Buffer.from(`${JSON.stringify(list)}\n`), ...members.flatMap(({bytes}) => bytes ?? [])]),
	);
}
