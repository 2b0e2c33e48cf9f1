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
	['The disk is 93% full\n', undefined],
	['\rGetting file1%20name\r', undefined],
])('the gauge after %j is %s, wherever that is cut', (output, percent) => {
	for (const chunks of cuts(Buffer.from(output))) {
		const log = new ProgressLog(text => text);
		for (const chunk of chunks) log.add(chunk);
		if (percent !== undefined || chunks[0].length === 0) expect(log.percent).toBe(percent);
	}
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
