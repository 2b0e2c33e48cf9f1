// Short items, and a pretend machine, for the tests of values.
import {block, item} from './menu-text.js';

export const text = (name, keys) => item({name, type: 'var', ...keys});
export const value = (name, valuefrom, keys) => item({name, valuefrom, ...keys});
export const command = (name, keys) => item({name, command: name, ...keys});
export const work = command('work', {type: 'progress'});
export const review = item({name: 'go', type: 'review'});
export const setup = (...steps) => block('wizard', {name: 'setup'}, ...steps);
export const wizard = (...steps) => `exitafterauto\n${block('wizard', {type: 'auto'}, ...steps)}`;

/** A machine on which `count` prints how many commands have run, and `hidden:NAME` prints a variable that it does not name. */
export function machine(failures = []) {
	const state = {commands: 0, readings: []};
	const read = (script, environment) => {
		state.readings.push(script);
		if (script === 'random') return `r${state.readings.length}`;
		return script
			.replace(/^\.\//, '')
			.replace('count', state.commands)
			.replace(/hidden:(\w+)/, (_, name) => environment[`RM_${name}`] ?? '');
	};
	const fails = () => {
		state.commands++;
		return failures.shift();
	};
	return {read, fails, readings: state.readings};
}

export const column = (ran, name) => ran.map(each => each[name]);
