import type {Command} from '../engine/front-end.js';
import {stars} from '../engine/values/secrets.js';
import type {Sink} from '../system/commands.js';
import {SecretFilter} from './secret-filter.js';

/** A sink that passes a command's output on with its passwords starred. `end` passes on what was held back as a password's possible start. */
export function redactingSink(command: Command, pass: (chunk: Buffer) => void): Sink & {end(): void} {
	const filter = new SecretFilter(command.secrets, stars);
	const passOn = (chunk: Buffer): void => {
		command.tap?.(chunk);
		pass(chunk);
	};
	return {write: chunk => passOn(filter.add(chunk)), end: () => passOn(filter.end())};
}
