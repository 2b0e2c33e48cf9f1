import {expect, test} from 'vitest';
import {Session} from '../../source/engine/session.js';
import {parse} from '../../source/menufile/parse.js';
import {item} from '../support/workspace.js';

const words = ['yes', 'true', 'no', '0', '5', '""'];
const tests = ['x', '!x', ...words.flatMap(word => [`x == ${word}`, `x != ${word}`])];
const conditions = tests.flatMap(first => tests.map(second => `${first} && ${second}`));

test.for([
	[{type: 'select', choices: '0 | 1 | 5'}, ['0', '1', '5']],
	[{type: 'select', choices: '0 | 1'}, ['0', '1']],
	[{type: 'select', choices: 'true | no | maybe'}, ['true', 'no', 'maybe']],
	[{type: 'multiselect', choices: 'yes | 0'}, ['', 'yes', '0', 'yes\n0']],
	[{type: 'var | ask'}, ['yes', 'no']],
	[{type: 'checkbox', default: '5'}, [undefined, '5']],
	[{type: 'var'}, ['', 'yes', 'true', 'no', '0', '5', 'off', 'other']],
])('for %j, --check says that a condition never holds exactly if no answer makes it hold', ([keys, answers]) => {
	const disagreements = conditions.filter(when => {
		const {menu, diagnostics} = parse(item({name: 'x', ...keys}) + item({when}), {file: 'm.conf', warnings: true});
		const session = new Session(menu, {environment: {}, folder: '/', home: '/', assumeYes: false});
		const canHold = answers.some(answer => {
			session.answers.store(menu.items[0], answer);
			return session.variables.exists(menu.items[1]);
		});
		return canHold === diagnostics.some(({message}) => message.includes('can never hold'));
	});
	expect(disagreements).toEqual([]);
});
