import {expect, test} from 'vitest';
import {SecretFilter} from '../../source/front-ends/secret-filter.js';
import {ProgressLog} from '../../source/text/progress-log.js';

const cuts = bytes => Array.from({length: bytes.length}, (_, at) => [bytes.subarray(0, at), bytes.subarray(at)]);

test.each([
	['42% Copying\n', 42],
	['\r######          37.5%', 37],
	['\r 45 10.0M   45 4608k    0     0  1024k      0  0:00:10  0:00:04  0:00:06 1024k', 45],
	['\rfile.iso   61%[=====>    ]  6.10M  1.00MB/s', 61],
	['   350K .......... .......... .......... .......... .......... 19% 1.2M 3s\n', 19],
	['Receiving objects:  12% (12/100)\r', 12],
	['Receiving objects:  99% (99/100)\rReceiving objects: 100% (100/100), done.\n', 100],
	['\r      1,048,576  73%  1.00MB/s    0:00:01', 73],
	['a: 0%\nb: 0%\n\x1b[2A\x1b[2Ka: 20%\n\x1b[2Kb: 60%\n', 40],
	['\x1b[2K\x1b[1Gfetching 35%', 35],
	['a: Waiting\nb: Waiting\n\x1b[2A\x1b[2K\ra: Pull complete\r\x1b[2B\x1b[1A\x1b[2K\rb: 500kB/1MB\r\x1b[1B', 75],
	['[+] Building 0.1s (0/4)\n\x1b[1A\x1b[0G[+] Building 1.2s (3/4)\n', 75],
	['Memory: 1GB/4GB\n', undefined],
	['\x1b[01m\x1b[Kwarning:\x1b[m\x1b[K 93% full\n', undefined],
	['The disk is 93% full\n', undefined],
	['\rGetting file1%20name\r', undefined],
])('the gauge after %j is %s, wherever that is cut', (output, percent) => {
	for (const chunks of cuts(Buffer.from(output))) {
		const log = new ProgressLog(text => text);
		for (const chunk of chunks) log.add(chunk);
		if (percent !== undefined || chunks[0].length === 0) expect(log.percent).toBe(percent);
	}
});

test.each([
	['a: wait\nb: wait\n\x1b[2A\x1b[2K\ra: 1\n\x1b[2K\rb: 2\n', ['a: 1', 'b: 2']],
	['one\ntwo\nthree\x1b[2K\x1b[1A\x1b[2K\x1b[Gdone\n', ['one', 'done']],
	['-\x1b[1G\x1b[0K\\\x1b[1G\x1b[0Kadded 3\n', ['added 3']],
	['one\ntwo\nthree\n\x1b[2F\x1b[Jend', ['one', 'end']],
	['size: 10 MB\x1b[7G25', ['size: 25 MB']],
	['wait |\b/\b-', ['wait -']],
	['日本語\rx', ['x 本語']],
	['a \x1b7one\x1b8two', ['a two']],
	['old\n\x1b[H\x1b[2Jnew\n', ['new']],
	['\x1b[?25l\x1b]0;title\x07\x1b[31ma\x1b[0m\tb\r\n', ['a       b']],
	['a\x1b[999999999A\x1b[999999999Db', ['b']],
])('%j leaves the rows %j, wherever it is cut', (output, rows) => {
	for (const chunks of cuts(Buffer.from(output))) {
		const log = new ProgressLog(text => text);
		for (const chunk of chunks) log.add(chunk);
		expect(log.tail()).toEqual(rows);
	}
});

test('a row that is redrawn unchanged is not echoed again', () => {
	const echoed = [];
	const log = new ProgressLog(
		text => text,
		line => echoed.push(line),
	);
	log.add('a: 1\nb: 1\n\x1b[2Aa: 1\nb: 2\n');
	expect(echoed).toEqual(['a: 1', 'b: 1', 'b: 2']);
});

test('the latest URLs outlast their lines, without the punctuation around them', () => {
	const log = new ProgressLog(text => text);
	const long = `https://a.test/${'x'.repeat(1500)}`;
	log.add(`Open ${long}.\n(see https://b.test/c)\n${'waiting\n'.repeat(5000)}or <https://b.test/d_(e)>`);
	expect(log.urls).toEqual(['https://b.test/d_(e)', 'https://b.test/c', long]);
});

test('secrets are starred wherever the stream is cut, and other bytes stay', () => {
	const invalid = Buffer.from([0xff, 0xc3]);
	const around = text => Buffer.concat([invalid, Buffer.from(text)]);
	const bytes = around('abab, ababab; p.ß(1, p.ß(12 pxß(1 aba');
	for (const chunks of [...cuts(bytes), [...bytes].map(byte => Buffer.from([byte]))]) {
		const filter = new SecretFilter(['abab', 'p.ß(1', 'p.ß(12'], '*');
		expect(Buffer.concat([...chunks.map(chunk => filter.add(chunk)), filter.end()])).toEqual(
			around('*, *ab; *, * pxß(1 aba'),
		);
	}
});
