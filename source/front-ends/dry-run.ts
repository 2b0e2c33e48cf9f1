import {type FrontEnd, isLeaving, type QuestionOf} from '../engine/front-end.js';
import {plainLine, plainText} from '../text/sanitize.js';
import {withArguments} from '../text/shell-quote.js';

/** A front end that shows each command instead of running it. Reading commands still run. */
export function dryRun({asker, runner}: FrontEnd): FrontEnd {
	return {
		asker,
		runner: {
			begin: command => runner.begin(command),
			async run({page, item, title, script, args, redact}, manner) {
				if (script === '') return {status: 0};
				const details = {
					kind: 'preview',
					script: plainText(redact(withArguments(script, args))),
					isLeaving: isLeaving(manner),
				} as const;
				await asker.ask({...details, page, item, text: title, value: ''});
				return {status: 0};
			},
		},
	};
}

/** A preview as lines of shell comments, so that a caller who evaluates inkmenu's output still runs nothing. */
export function formatPreview({text, script}: QuestionOf<'preview'>): string {
	return [`# Would run (${plainLine(text)}):`, ...script.split('\n').map(line => `#   ${line}`), ''].join('\n');
}
