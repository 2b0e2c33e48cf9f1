// What every look works out, so that the same hooks and components can serve them all.
import type {Stage} from '../stage.js';

/** What drawing a line needs. */
export type Canvas = Pick<Stage, 'size' | 'scheme' | 'glyphs' | 'say'>;

/** A part of the screen, in cells from its corner. */
export type Area = {readonly left: number; readonly top: number; readonly width: number; readonly height: number};

/** What a box has to hold. */
export type BoxContents = {
	readonly title?: string;
	readonly heading: string;
	/** An alert's heading tells of a failure. */
	readonly isAlert?: boolean;
	readonly refusal?: string;
	readonly help?: string;
	readonly hasButtons?: boolean;
	/** Whether it only shows that something is running. */
	readonly isBusy?: boolean;
	/** The width that the body would like. */
	readonly width: number;
	/** The rows that the body would like, at the width that it gets. */
	readonly heightAt: (width: number) => number;
};

export type Section = {readonly top: number; readonly lines: readonly string[]};

/** Where a box and its sections go. `left` and `width` are those of its inside. */
export type BoxLayout = {
	readonly frame: Area;
	readonly hasFrame: boolean;
	/** In the default look, all that stands around the question. */
	readonly backdrop?: readonly string[];
	readonly title?: string;
	readonly isAlert?: boolean;
	readonly left: number;
	readonly width: number;
	readonly heading: Section;
	readonly body: {readonly top: number; readonly height: number};
	readonly refusal: Section;
	readonly help: Section;
	/** In the default look, the row that says how much of the body is out of sight. */
	readonly footnoteTop?: number;
	readonly buttonsTop?: number;
};

/** Hands out a limited number of rows, to the most needed first. */
export function rowBudget(total: number): (wanted: number, keep?: number) => number {
	let left = total;
	return (wanted, keep = 0) => {
		const given = Math.max(0, Math.min(wanted, left - Math.max(0, keep)));
		left -= given;
		return given;
	};
}
