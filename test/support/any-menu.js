// Random menus in which the features meet, a machine for their commands to change, and a user who wanders through them.
import fc from 'fast-check';
import {cancel} from '../../source/engine/front-end.js';
import {block, item} from './menu-text.js';

const small = fc.nat(7);
const sometimes = small.map(number => number > 5);
const questions = ['var', 'var', 'var | password', 'select', 'yesno', 'checkbox'];
const anyItem = kinds =>
	fc.record({
		kind: fc.constantFrom(...kinds),
		source: small,
		isDerived: fc.boolean(),
		hidesSource: fc.boolean(),
		readsMachine: sometimes,
		gate: fc.constantFrom(undefined, undefined, undefined, 'when', 'askwhen'),
		tested: small,
		hasOnChange: sometimes,
		isPreset: sometimes,
	});
const some = (kinds, minLength, maxLength) => fc.noBias(fc.array(anyItem(kinds), {minLength, maxLength}));

export const anyMenu = fc.record({
	top: some([...questions, 'value', 'value', 'once'], 0, 4),
	picked: some(['var', 'checkbox', 'value'], 0, 2),
	steps: some([...questions, 'value', 'once', 'command'], 1, 5),
});
export const anyMoves = fc.noBias(fc.array(fc.nat(239), {minLength: 10, maxLength: 50, size: 'max'}));

const valuesOf = kind => (['yesno', 'checkbox'].includes(kind) ? ['no', 'yes'] : ['a', 'b', 'c']);
const sumOf = text => [...text].reduce((sum, letter) => sum + letter.codePointAt(0), 0);

/** The menufile, and by name what each of its items is. Each reads or tests only items above it. */
export function menuOf({top, picked, steps}) {
	const specs = new Map();
	const presets = [];
	function itemsOf(list, place, above) {
		return list.map((spec, index) => {
			const {kind, gate, isDerived, hidesSource, hasOnChange, isPreset} = spec;
			const name = `${place}${index}`;
			const [from, decider] = [spec.source, spec.tested].map(number => above[number % above.length]);
			const keys = {name, label: name, type: kind === 'yesno' ? 'var | ask' : kind};
			const isRead = kind === 'value' || kind === 'once';
			const canGate = gate === 'when' || (gate && place === 'w' && !isRead);
			if (canGate && decider) keys[gate] = `${decider.name} != ${valuesOf(decider.kind)[1]}`;
			if (kind === 'command') return item({...keys, type: 'progress', command: name});
			const script = from && !hidesSource ? `${name} $RM_${from.name}` : name;
			if (isRead) Object.assign(keys, {type: kind === 'once' ? kind : 'hidden', valuefrom: script});
			else if (isDerived) keys.defaultfrom = script;
			if (kind === 'select') keys.choices = 'a | b | c';
			if (kind === 'checkbox') keys.default = 'yes';
			if (!isRead && hasOnChange) keys.onchange = `apply ${name}`;
			if (!isRead && isPreset) presets.push(`${name}=${valuesOf(kind)[1]}\n`);
			specs.set(name, {...spec, name, place, keys, from: from?.name});
			above.push(specs.get(name));
			return item(keys);
		});
	}
	const outside = [];
	const text = [
		...itemsOf(top, 't', outside),
		item({name: 'run', command: 'run'}),
		block(
			'menu',
			{name: 'thing', choices: 'a | b'},
			...itemsOf(picked, 'p', [...outside, {name: 'thing'}]),
			item({name: 'act', command: 'act'}),
		),
		block(
			'wizard',
			{name: 'setup'},
			item({name: 'first', type: 'var'}),
			item({name: 'secret', type: 'once | password', valuefrom: 'secret'}),
			...itemsOf(steps, 'w', [...outside, {name: 'first'}]),
			item({name: 'go', type: 'review'}),
			item({type: 'progress', command: 'install'}),
		),
	].join('');
	return {text, specs, answers: presets.join('')};
}

/** What an item's reading command prints, given the variables and the number of commands that have run. */
export function printed({kind, from, readsMachine}, values, commands) {
	const options = valuesOf(kind);
	return options[(sumOf(values[from] ?? '') + (readsMachine ? commands : 0)) % options.length];
}

/** The `read` and `fails` of a walk. `onCommand` sees each command before it changes the machine. */
export function machineFor({specs}, {isFailing = () => false, onCommand = () => {}} = {}) {
	const machine = {commands: 0, secrets: 0};
	return {
		read(script, environment) {
			if (script === 'secret') return `secret-${++machine.secrets}`;
			const spec = specs.get(script.split(' ')[0]);
			return printed(spec, {[spec.from]: environment[`RM_${spec.from}`]}, machine.commands);
		},
		fails(script, values) {
			const hasFailed = isFailing(script);
			onCommand({script, values, commands: machine.commands++, hasFailed});
			return hasFailed;
		},
	};
}

/** A user who follows `moves`, and then presses Enter until the menu is back, to quit there. */
export function wanderer(moves, onEvent = () => {}) {
	const left = [...moves];
	return {
		isFailing: () => (left.shift() ?? 0) % 5 === 1,
		choose({items, block: open}) {
			const names = [...items.filter(({kind}) => kind !== 'computed').map(({name}) => name), open ? 'back' : 'setup'];
			const name = left.length > 0 ? names[left.shift() % names.length] : 'quit';
			onEvent({chosen: name});
			return name;
		},
		ask({kind, item: {name}, value, page, editable, ways}) {
			const move = left.shift() ?? 0;
			const values = name === 'thing' ? ['a', 'b'] : valuesOf(kind);
			function reply() {
				if (kind === 'failure') return ways[move % ways.length] ?? '';
				if (kind === 'confirm') return 'yes';
				if (move % 6 === 1 && page.step?.escape !== 'none') return cancel;
				if (kind === 'review')
					return move % 6 > 3 && editable.length > 0 ? String(editable[move % editable.length]) : 'yes';
				return move % 6 < 3 && (value || kind === 'text') ? value : values[(move >> 3) % values.length];
			}
			const given = reply();
			onEvent({asked: name, kind, value, reply: given});
			return given;
		},
	};
}
