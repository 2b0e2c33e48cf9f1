import type {Item} from '../menufile/menu.js';
import {cancel} from './front-end.js';
import type {Session} from './session.js';

/** Runs an unanswered item's `defaultfrom`, unless nothing has changed since it last ran. */
export async function readDefault(session: Session, item: Item): Promise<void> {
	const {variables, defaultsRead} = session;
	const isAnswered = item.seed ? session.answered.has(item.name) : session.remembered.has(item);
	if (!item.defaultFrom || isAnswered || defaultsRead.get(item) === variables.version) return;
	const reading = await session.read(item, item.defaultFrom);
	if (reading !== cancel && reading.status !== 0) await session.reportFailure(item, 'defaultfrom', reading, 0);
	else if (reading !== cancel)
		variables.setDefault(item, reading.output.replaceAll('\r\n', '\n').replace(/(?<!\n)\n+$/, ''));
	defaultsRead.set(item, variables.version);
}

/** Gives the variables outside wizards their defaults: any command may use them before they are asked. */
export async function readNewDefaults(session: Session): Promise<void> {
	const {outline, variables, defaultsRead} = session;
	const version = variables.version;
	const read: Item[] = [];
	for (const item of outline.withDefaultFrom) {
		if (!item.seed || defaultsRead.has(item) || !variables.exists(item) || outline.isStep(item)) continue;
		await readDefault(session, item);
		read.push(item);
	}
	if (variables.version !== version) for (const item of read) defaultsRead.set(item, variables.version);
}
