import type {Command, RunMode} from '../engine/front-end.js';

/**
 * Whether the keys that are typed during a command are discarded. After a wizard's command or a `progress` step, they
 * would answer a question that nobody has seen. A `quiet` command is part of a question, and can be typed through.
 */
export const discardsKeys = ({page}: Command, mode: RunMode): boolean =>
	mode === 'progress' || (page.step !== undefined && mode !== 'quiet');
