import {Problems} from '../answers/problems.js';
import {type CapturedOutput, cancel, Exit, type Runner} from '../engine/front-end.js';
import type {Session} from '../engine/session.js';
import {namesUsed} from '../engine/values/dependencies.js';
import type {Item} from '../menufile/menu.js';
import {exitStatus} from '../text/failure.js';
import {plainText, quoted} from '../text/sanitize.js';
import {complain, tell} from './report.js';
import {unattended} from './unattended/unattended.js';

const requirement: Item = {kind: 'separator', name: 'require', label: '', prompt: '', default: ''};

/** Runs a `require`. A cancelled one starts again, so that Esc cannot skip the check. */
async function read({launcher, settler}: Session, script: string): Promise<CapturedOutput> {
	for (;;) {
		const reading = (await settler.waitFor(namesUsed(script)))
			? await launcher.begin(requirement, script).wait()
			: cancel;
		if (reading !== cancel) return reading;
	}
}

/** Runs the `require` commands before anything is drawn. The first that fails ends the run, unless it is a dry one. */
export async function checkRequirements(session: Session, lockedRunner?: Runner): Promise<void> {
	const {menu, secrets, settings, display} = session;
	const {asker, runner} = unattended(new Problems(), true);
	session.connect({asker, runner: lockedRunner ?? runner});
	for (const script of menu.requirements ?? []) {
		const reading = await read(session, script);
		if (reading.status === 0) continue;
		const said = plainText(secrets.redact(reading.output + reading.errors)).trimEnd();
		const failure = display.say('unmet', {command: quoted(script)});
		if (said !== '') tell(2, `${said}\n`);
		if (settings.isDryRun) complain(display.say('dry-run-note', {failure}));
		else if (said === '') complain(failure);
		if (!settings.isDryRun) throw new Exit(exitStatus.failed);
	}
}
