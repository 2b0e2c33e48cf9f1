/** What the terminal can show, as the environment tells it. */
export type Abilities = {
	readonly hasColor: boolean;
	readonly hasAlternateScreen: boolean;
	/** `console` is the Linux console, whose font has frames but few other marks. */
	readonly characters: 'unicode' | 'console' | 'ascii';
};

export function abilitiesOf({TERM = '', NO_COLOR, LC_ALL, LC_CTYPE, LANG}: NodeJS.ProcessEnv): Abilities {
	const isUtf8 = /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || '');
	const unicode = TERM.startsWith('linux') ? 'console' : 'unicode';
	return {
		hasColor: !NO_COLOR,
		hasAlternateScreen: !/^(?:linux|vt\d|ansi|cons\d|sun|wsvt|pcansi)/.test(TERM),
		characters: isUtf8 ? unicode : 'ascii',
	};
}
