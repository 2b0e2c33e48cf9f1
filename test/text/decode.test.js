import {expect, test} from 'vitest';
import {decode} from '../../source/text/decode.js';

test.for([
	['Windows-1252', Buffer.from('\x80 \x93caf\xe9\x94 \xc9\x94', 'latin1'), '€ “café” É”'],
	['UTF-8 with a stray byte', Buffer.concat([Buffer.from('São Zürich '), Buffer.from([0xff])]), 'São Zürich \ufffd'],
	['UTF-16 with no mark', Buffer.from('label = 日本', 'utf16le').swap16(), 'label = 日本'],
])('%s', ([, bytes, text]) => {
	expect(decode(bytes)).toBe(text);
});
