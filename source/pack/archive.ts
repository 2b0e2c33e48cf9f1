import {gzipSync} from 'node:zlib';

/** A file to pack, by its name in the unpacked folder. `link` is a link's target. A folder has neither that nor `bytes`. */
export type Member = {readonly name: string; readonly bytes?: Buffer; readonly link?: string; readonly mode?: number};

/** Compresses with gzip, and blanks the header's byte for the operating system, so that packing is repeatable. */
export function compress(bytes: Buffer): Buffer {
	const compressed = gzipSync(bytes);
	compressed[9] = 255;
	return compressed;
}

/** One line of JSON that lists the members, then their bytes. It has no times or owners, so packing is repeatable. */
export function archiveOf(members: readonly Member[]): Buffer {
	const list = members.map(({name, bytes, link, mode}) => ({
		name,
		link,
		mode: mode ?? (bytes ? 0o644 : 0o755),
		size: bytes?.length,
	}));
	return compress(
		Buffer.concat([Buffer.from(`${JSON.stringify(list)}\n`), ...members.flatMap(({bytes}) => bytes ?? [])]),
	);
}
