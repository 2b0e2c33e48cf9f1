// The library exports these, so they depend on nothing of Node's.
import type {Menu} from './menu.js';

/** An error or a warning about a place in a menufile. Lines and columns count from 1. */
export type Diagnostic = {
	readonly severity: 'error' | 'warning';
	readonly file: string;
	readonly line: number;
	readonly column: number;
	readonly message: string;
	/** The text of that line. */
	readonly source: string;
};

/** A menu, unless there were errors. Warnings come with either. */
export type ParseResult =
	| {readonly ok: true; readonly menu: Menu; readonly diagnostics: readonly Diagnostic[]}
	| {readonly ok: false; readonly menu?: undefined; readonly diagnostics: readonly Diagnostic[]};
