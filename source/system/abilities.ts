import {isWindows} from './host.js';

/** What the terminal can show, as the environment tells it. */
export type Abilities = {
	/** How many colours it has: 0, 16, 256 or millions. */
	readonly colors: number;
	readonly hasAlternateScreen: boolean;
	readonly isMultiplexer: boolean;
	/** `console` is the Linux console or the old one of Windows, whose fonts have frames but few other marks. */
	readonly characters: 'unicode' | 'console' | 'ascii';
};

function colorsOf({TERM = '', NO_COLOR, COLORTERM = ''}: NodeJS.ProcessEnv): number {
	if (NO_COLOR) return 0;
	if (isWindows && TERM === '') return 1 << 24;
	if (/^(?:truecolor|24bit)$/.test(COLORTERM) || /direct|kitty|ghostty|alacritty|wezterm/.test(TERM)) return 1 << 24;
	return TERM.includes('256') ? 256 : 16;
}

function charactersOf(environment: NodeJS.ProcessEnv): Abilities['characters'] {
	const {TERM = '', LC_ALL, LC_CTYPE, LANG, WT_SESSION, TERM_PROGRAM, TERMINAL_EMULATOR} = environment;
	if (isWindows) return WT_SESSION || TERM_PROGRAM || TERMINAL_EMULATOR || TERM ? 'unicode' : 'console';
	if (!/utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || '')) return 'ascii';
	return TERM.startsWith('linux') ? 'console' : 'unicode';
}

export function abilitiesOf(environment: NodeJS.ProcessEnv): Abilities {
	const {TERM = ''} = environment;
	return {
		colors: colorsOf(environment),
		hasAlternateScreen: !/^(?:linux|vt\d|ansi|cons\d|sun|wsvt|pcansi)/.test(TERM),
		isMultiplexer: /^(?:tmux|screen)/.test(TERM) || Boolean(environment.TMUX),
		characters: charactersOf(environment),
	};
}
