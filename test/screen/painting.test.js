import fc from 'fast-check';
import {expect, test, vi} from 'vitest';
import {fullScreenLook} from '../../source/screen/looks/choose.js';
import {InlineSurface} from '../../source/screen/output/inline-surface.js';
import {mount} from '../../source/screen/output/mount.js';
import {Painter} from '../../source/screen/output/painter.js';
import {plainText} from '../../source/text/sanitize.js';
import {widthOf} from '../../source/text/width.js';
import {emulator} from '../support/pty.js';
import {frameOf, keyOf, looks, screenOf, sessionOf} from '../support/screen.jsx';
import {seeded} from '../support/seeded.js';
import {item} from '../support/workspace.js';

// Ink's own output stage, but noting whatever is drawn outside the screen, unless a box hides it on purpose.
const strays = vi.hoisted(() => []);
vi.mock('../../node_modules/ink/build/output.js', async importOriginal => {
	const {default: Output} = await importOriginal();
	const text = await import('../../source/text/width.js');
	return {
		default: class extends Output {
			clips = [];
			// Only the last frame of a step is painted: those before it are for measuring.
			constructor(options) {
				super(options);
				if (options.height > 0) strays.length = 0;
			}
			clip(clip) {
				this.clips.push(clip);
				super.clip(clip);
			}
			unclip() {
				this.clips.pop();
				super.unclip();
			}
			write(x, y, whole, options) {
				const {x2 = Infinity, y1 = -Infinity, y2 = Infinity} = this.clips.at(-1) ?? {};
				for (const [row, bare] of whole.split('\n').entries()) {
					if (y + row < y1 || y + row >= y2) continue;
					const line = options.transformers.reduce((result, transform) => transform(result, row), bare);
					const end = Math.min(x + text.widthOf(line), x2);
					if (line !== '' && (x < 0 || y + row < 0 || y + row >= this.height || end > this.width))
						strays.push({x, y: y + row, line});
				}
				super.write(x, y, whole, options);
			}
		},
	};
});

const words = fc
	.array(fc.constantFrom('word ', 'x', '日本', '🚀', 'e\u0301', '\x1b[31m', '\x1b[0m', 'a-rather-long-word'), {
		maxLength: 9,
	})
	.map(parts => parts.join(''));
const items = fc.array(
	fc.record({
		label: words,
		help: words,
		type: fc.constantFrom('', 'dummy', 'checkbox', 'radio', 'var', 'hidden'),
		default: words,
	}),
	{minLength: 1, maxLength: 30},
);
const size = fc.record({columns: fc.integer({min: 3, max: 90}), rows: fc.integer({min: 2, max: 30})});
const key = fc.constantFrom(
	'up',
	'down',
	'down',
	'page-up',
	'page-down',
	'home',
	'end',
	'left',
	'escape',
	'enter',
	' ',
	'2',
	'日',
	'/',
	'?',
);
const question = fc.record({
	kind: fc.constantFrom(
		'message',
		'confirm',
		'text',
		'select',
		'multiselect',
		'view',
		'review',
		'failure',
		'directory',
	),
	text: words,
	value: words,
	output: words,
	refusal: fc.option(words, {nil: undefined}),
	choices: fc.array(
		fc.record(
			{value: words, label: words, help: words, disabled: fc.option(words, {nil: undefined}), group: words},
			{requiredKeys: ['value', 'label']},
		),
	),
	editable: fc.constant([]),
	ways: fc.subarray(['retry', 'back', 'quit']),
	title: fc.option(words, {nil: undefined}),
	placeholder: words,
	multiline: fc.boolean(),
	answers: fc.array(fc.tuple(words, words)),
	folder: fc.constant('/nowhere'),
});
const events = fc.array(fc.oneof({weight: 6, arbitrary: key}, size, question), {minLength: 5, maxLength: 25});

const write = (terminal, bytes) => new Promise(resolve => terminal.write(bytes, resolve));

/** What can be seen of each cell. */
function picture({buffer, rows, cols}) {
	const look = cell => {
		const isBlank = cell.getChars().trim() === '' && !cell.isInverse() && !cell.isUnderline();
		const ink = isBlank
			? ''
			: [cell.getChars(), cell.getFgColor(), cell.isBold(), cell.isInverse(), cell.isUnderline()];
		return `${cell.getBgColor()}:${ink}`;
	};
	return Array.from({length: rows}, (_, y) =>
		Array.from({length: cols}, (_, x) => look(buffer.active.getLine(y).getCell(x))).join(' '),
	);
}

/** Plays the steps, and gives each one's size and frame. */
function framesOf(list, text, look, firstSize, steps) {
	const page = sessionOf(`text = ${text}\naftertext = ${text}\n${list.map(keys => item(keys)).join('')}`).page();
	const selections = [];
	const menu = {kind: 'menu', choose: selection => selections.push(selection)};
	let [screen, activity, serial, inkFrame] = [screenOf({size: firstSize}), menu, 0, ''];
	const ink = mount(latest => (inkFrame = latest));
	const render = () => ink.update({state: {page, activity, serial}, screen, look});
	const frames = [firstSize, ...steps].map(step => {
		if (typeof step === 'string') screen.keys.dispatch(keyOf(step), render);
		else if (step.kind)
			[activity, serial] = [{kind: 'question', question: {...step, page}, reply: () => (activity = menu)}, serial + 1];
		else screen = {...screen, size: step};
		render();
		const frame = frameOf(inkFrame, screen);
		expect([[...strays], frame.split('\n').length]).toEqual([[], screen.size.rows]);
		expect(Math.max(...inkFrame.split('\n').map(widthOf))).toBeLessThanOrEqual(screen.size.columns);
		const isInList = activity === menu && plainText(frame).includes('q quit');
		if (isInList && page.items.some(({kind}) => kind !== 'separator')) expect(frame).toContain('❯');
		return {frame, size: screen.size};
	});
	for (const {hidden, kind} of selections) expect([Boolean(hidden), kind === 'separator']).toEqual([false, false]);
	ink.unmount();
	return frames;
}

async function play(list, text, schemeNumber, firstSize, steps) {
	const look = fullScreenLook(schemeNumber, 16);
	const frames = framesOf(list, text, look, firstSize, steps);
	const painter = new Painter(look.backdrop);
	const terminal = emulator(firstSize.columns, firstSize.rows);
	await write(terminal, '\x1b[?1049h\x1b[?7l');
	for (const {frame, size} of frames) {
		terminal.resize(size.columns, size.rows);
		await write(terminal, painter.paint(frame, size));
	}
	const {frame, size} = frames.at(-1);
	const fresh = emulator(size.columns, size.rows);
	await write(fresh, `\x1b[?7l${new Painter(look.backdrop).paint(frame, size)}`);
	expect(picture(terminal)).toEqual(picture(fresh));
}

/** All that a terminal holds, with its scrollback, after `earlier` lines and then these frames inline. */
async function paintedInline(frames, size, earlier, leaves) {
	const terminal = emulator(size.columns, size.rows);
	let bytes = '1\r\n'.repeat(earlier);
	const options = {backdrop: looks.default.backdrop, isMultiplexer: earlier % 2 === 0};
	const surface = new InlineSurface({size, write: text => (bytes += text)}, options, {lines: []});
	for (const {frame} of frames) surface.paint(frame, size);
	if (leaves) surface.leave();
	await write(terminal, bytes);
	const buffer = terminal.buffer.active;
	const lines = Array.from({length: buffer.length}, (_, row) => buffer.getLine(row).translateToString().trimEnd());
	return lines.join('\n').trimEnd();
}

test('inline, from any row and after any keys, the terminal holds its earlier lines and one copy of the frame', async () => {
	const steps = fc.array(fc.oneof({weight: 4, arbitrary: key}, question), {minLength: 5, maxLength: 25});
	const property = fc.asyncProperty(items, words, size, steps, fc.nat(40), async (list, text, size, steps, earlier) => {
		const frames = framesOf(list, text, looks.inline, size, steps);
		expect(await paintedInline(frames, size, earlier)).toBe(await paintedInline(frames.slice(-1), size, earlier));
		expect(await paintedInline(frames, size, earlier, true)).toBe('1\n'.repeat(earlier).trimEnd());
	});
	await fc.assert(property, seeded(60));
});

test('after any keys and resizes the cursor is on an item, the frame is inside the screen, and the screen equals a full repaint', async () => {
	await fc.assert(
		fc.asyncProperty(items, words, fc.oneof(fc.constant(0), fc.integer({min: 1, max: 9})), size, events, play),
		seeded(60),
	);
});

test('any frame, painted over any other, shows its own text', async () => {
	const line = fc.array(fc.constantFrom('ab', ' ', '     ', '日', '\x1b[7m', '\x1b[44m', '\x1b[1;38;5;9m', '\x1b[0m'), {
		maxLength: 6,
	});
	const frame = fc.array(
		line.map(parts => parts.join('')),
		{minLength: 3, maxLength: 3},
	);
	const property = fc.asyncProperty(fc.array(frame, {minLength: 1}), async frames => {
		const [painted, printed] = [emulator(31, 3), emulator(31, 3)];
		const painter = new Painter(looks.default.backdrop);
		await write(painted, frames.map(lines => painter.paint(lines.join('\n'), {columns: 31, rows: 3})).join(''));
		await write(printed, frames.at(-1).join('\x1b[0m\r\n'));
		expect(picture(painted)).toEqual(picture(printed));
	});
	await fc.assert(property, seeded(150));
});

test.for(Object.keys(looks))('in the %s look, a narrow screen splits no colour sequence at a wide character', name => {
	const text = '日本\x1b[0m日本';
	for (let columns = 3; columns <= 12; columns++) {
		const [{frame}] = framesOf([{label: 'a', help: text}], text, looks[name], {columns, rows: 23}, []);
		expect(plainText(frame)).not.toMatch(/[[m]/);
	}
});
