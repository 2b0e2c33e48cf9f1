/** What the terminal can show, as the environment tells it. */
export type Abilities = {
	/** How many colours it has: 0, 16, 256 or millions. */
	readonly colors: number;
	readonly hasAlternateScreen: boolean;
	readonly isMultiplexer: boolean;
	/** `console` is the Linux console, whose font has frames but few other marks. */
	readonly characters: 'unicode' | 'console' | 'ascii';
};

function colorsOf({TERM = '', NO_COLOR, COLORTERM = ''}: NodeJS.ProcessEnv): number {
	if (NO_COLOR) return 0;
	if (/^(?:truecolor|24bit)$/.test(COLORTERM) || /direct|kitty|ghostty|alacritty|wezterm/.test(TERM)) return 1 << 24;
	return TERM.includes('256') ? 256 : 16;
}

export function abilitiesOf(environment: NodeJS.ProcessEnv): Abilities {
	const {TERM = '', LC_ALL, LC_CTYPE, LANG} = environment;
	const isUtf8 = /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || '');
	const unicode = TERM.startsWith('linux') ? 'console' : 'unicode';
	return {
		colors: colorsOf(environment),
		hasAlternateScreen: !/^(?:linux|vt\d|ansi|cons\d|sun|wsvt|pcansi)/.test(TERM),
		isMultiplexer: /^(?:tmux|screen)/.test(TERM) || Boolean(environment.TMUX),
		characters: isUtf8 ? unicode : 'ascii',
	};
}
