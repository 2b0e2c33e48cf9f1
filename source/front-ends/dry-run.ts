import {setTimeout as sleep} from 'node:timers/promises';
import type {Call, Command, FrontEnd, QuestionOf} from '../engine/front-end.js';
import {plainLine, plainText} from '../text/sanitize.js';
import {withArguments} from '../text/shell-quote.js';
import {type Staging, stagingOf} from './staging.js';

/** What a dry run shows in place of running a command. Only its arguments can hold an answer, and so a password. */
export function previewOf({page, item, title, script, args, redact}: Command, {where}: Staging): QuestionOf<'preview'> {
	const shown = plainText(withArguments(script, args?.map(redact)));
	return {kind: 'preview', script: shown, isLeaving: where === 'after-menu', page, item, text: title, value: ''};
}

/** Stands in for a `progress` command: it prints the command, and moves the gauge for long enough to read that. */
const pretend =
	(script: string): Call =>
	async ({stdout, signal}) => {
		stdout(`$ ${script.replaceAll('\n', '\n  ')}\n`);
		for (let percent = 0; percent <= 100 && !signal.aborted; percent += 10) {
			stdout(`${percent}%\n`);
			await sleep(80);
		}
		return 0;
	};

/**
 * Replaces the command with `pretend`. Its script is not redacted, since stars there would reveal which word is the
 * password.
 */
const pretended = (command: Command, shown: string): Command => ({
	...command,
	call: pretend(shown),
	args: command.args?.map(command.redact),
	redact: text => text,
	secrets: [],
});

/** One preview for several commands, each below its title. */
function joined(previews: readonly QuestionOf<'preview'>[]): readonly QuestionOf<'preview'>[] {
	const [first, second] = previews;
	if (!first || !second) return previews;
	const script = previews.map(each => `# ${each.text}\n${each.script}`).join('\n');
	return [{...first, item: undefined, text: previews.map(({text}) => text).join(', '), script}];
}

/** A front end that shows each command instead of running it. Reading commands still run. */
export function dryRun({asker, runner}: FrontEnd): FrontEnd {
	return {
		asker,
		runner: {
			begin: command => runner.begin(command),
			async runTogether(commands) {
				const previews = commands.map(command => previewOf(command, stagingOf(command, 'plain')));
				for (const preview of asker.refresh ? joined(previews) : previews) await asker.ask(preview);
				return commands.map(() => ({status: 0}));
			},
			async run(command, mode) {
				if (command.script === '') return {status: 0};
				const staging = stagingOf(command, mode);
				const preview = previewOf(command, staging);
				const hasGauge = staging.where === 'captured' && !staging.isQuiet;
				// Only a front end that can redraw has a gauge to move.
				if (hasGauge && asker.refresh) return runner.run(pretended(command, preview.script), mode);
				await asker.ask(preview);
				return {status: 0};
			},
		},
	};
}

/** A preview as lines of shell comments, so that a caller who evaluates inkmenu's output still runs nothing. */
export function formatPreview({text, script}: QuestionOf<'preview'>): string {
	return [`# Would run (${plainLine(text)}):`, ...script.split('\n').map(line => `#   ${line}`), ''].join('\n');
}
