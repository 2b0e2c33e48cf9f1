// A hub whose settings depend on each other, or stand in forms: wizards that only ask.
import {expect, test} from 'vitest';
import {block, item} from '../support/menu-text.js';
import {command, review, setup, text, work} from '../support/values.js';
import {enter, played, walk} from '../support/walk.js';

const disk = text('disk', {type: 'var | notempty'});
const part = text('part', {defaultfrom: '$RM_disk-2'});
const form = (...steps) => block('wizard', {name: 'form'}, ...steps);
const page = (...fields) => block('menu', {name: 'page'}, ...fields);
const install = setup(review, work);
const forms = [
	['steps', form(disk, part)],
	['a page', form(page(disk, part))],
];

test.for(forms)('a form with %s that was never opened has its derived defaults', async ([, settings]) => {
	expect((await played(settings + install, ['sda', 'yes'], {picks: ['setup']})).ran[0].part).toBe('sda-2');
	expect((await walk(settings + install, {names: ['setup'], answers: 'disk=sda'})).ran[0].part).toBe('sda-2');
});

test.for(forms)(
	'a default that was accepted in a form with %s follows an edit from the review',
	async ([, settings]) => {
		const run = async reply =>
			(await played(settings + install, ['sda', reply, '0', 'sdb', 'yes'], {picks: ['form', 'setup']})).ran[0];
		expect(await run(enter)).toMatchObject({disk: 'sdb', part: 'sdb-2'});
		expect(await run('mine')).toMatchObject({disk: 'sdb', part: 'mine'});
	},
);

test('a wizard with questions of its own gets the derived defaults that it names', async () => {
	const menu = form(disk, part) + setup(text('user'), item({command: 'format $RM_part'}));
	expect((await played(menu, ['al', 'sda'], {picks: ['setup']})).ran[0].part).toBe('sda-2');
});

test("a command on a form's page does not hide the form's required fields", async () => {
	const menu = form(page(disk, command('try'))) + install;
	await expect(walk(menu, {names: ['setup']})).rejects.toThrow(/disk: An answer is needed/);
});

test.for([
	['choicesfrom', {type: 'select', choicesfrom: '$RM_disk-1'}],
	['validate', {type: 'var', validate: 'check $RM_disk $RM_INPUT'}],
])('an answer that a later one has made wrong for its %s is asked again', async ([, keys]) => {
	const menu = text('disk', {default: 'sda'}) + item({name: 'part', ...keys}) + install;
	const read = script => (/^check (?!(\w+) \1-)/.test(script) ? undefined : script);
	const inMenu = await played(menu, ['sda-1', 'sdb', 'sdb-1', 'yes'], {picks: ['part', 'disk', 'setup'], read});
	const inReview = await played(menu, ['sda-1', '0', 'sdb', 'sdb-1', 'yes'], {picks: ['part', 'setup'], read});
	for (const {ran} of [inMenu, inReview]) expect(ran[0]).toMatchObject({disk: 'sdb', part: 'sdb-1'});
});
