import {Problems} from '../answers/problems.js';
import {cancel, Exit} from '../engine/front-end.js';
import type {Session} from '../engine/session.js';
import {namesUsed} from '../engine/values/dependencies.js';
import type {Item} from '../menufile/menu.js';
import {writeAll} from '../system/write.js';
import {exitStatus} from '../text/failure.js';
import {plainText, quoted} from '../text/sanitize.js';
import {complain} from './report.js';
import {unattended} from './unattended/unattended.js';

const requirement: Item = {kind: 'separator', name: 'require', label: '', prompt: '', default: ''};

/** Runs the `require` commands before anything is drawn. The first that fails ends the run, unless it is a dry one. */
export async function checkRequirements(session: Session): Promise<void> {
	const {menu, launcher, computed, secrets, settings, display} = session;
	session.connect(unattended(new Problems(), true));
	for (const script of menu.requirements ?? []) {
		await computed.waitFor(namesUsed(script));
		const reading = await launcher.begin(requirement, script).wait();
		if (reading === cancel || reading.status === 0) continue;
		const said = plainText(secrets.redact(reading.output + reading.errors)).trimEnd();
		const failure = display.say('unmet', {command: quoted(script)});
		if (said !== '') writeAll(2, `${said}\n`);
		if (settings.isDryRun) complain(display.say('dry-run-note', {failure}));
		else if (said === '') complain(failure);
		if (!settings.isDryRun) throw new Exit(exitStatus.failed);
	}
}
