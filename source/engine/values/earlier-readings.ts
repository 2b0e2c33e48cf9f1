import type {ItemOf} from '../../menufile/menu.js';

/** What a computed value was, and a key for the answers that it was read with. */
export type EarlierReading = {readonly value: ItemOf<'computed'>; readonly answersKey: string; readonly text: string};

/** The computed values as they stood before each command, so that a wizard can tell what a command has changed. */
export class EarlierReadings {
	private readonly byCommandCount = new Map<number, Map<ItemOf<'computed'>, EarlierReading>>();

	note(commands: number, reading: EarlierReading): void {
		const readings = this.byCommandCount.get(commands) ?? new Map();
		this.byCommandCount.set(commands, readings.set(reading.value, reading));
	}

	/** One list for each moment at which fewer commands had run. */
	before(commands: number): EarlierReading[][] {
		return [...this.byCommandCount].flatMap(([count, readings]) => (count < commands ? [[...readings.values()]] : []));
	}

	forgetBefore(commands: number): void {
		for (const count of this.byCommandCount.keys()) if (count < commands) this.byCommandCount.delete(count);
	}
}
