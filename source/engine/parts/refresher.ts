import type {Item} from '../../menufile/menu.js';
import type {CapturedOutput, PendingReading} from '../front-end.js';

/** Waits for a reading of a refresh. It resolves to undefined if the user has moved on meanwhile. */
export type Await = (reading: PendingReading) => Promise<CapturedOutput | undefined>;

/** For each item on the screen that can be read again, how that is done. */
export type Refreshes = ReadonlyMap<Item, (finish: Await) => Promise<void>>;

type Offer = {readonly refreshes: () => Refreshes; readonly running: Map<Item, PendingReading | undefined>};

/** Reads again what is on the screen, whenever the screen asks for that. Nothing ever waits for it. */
export class Refresher {
	private offer?: Offer;

	/** Does `work`, which shows something that can be refreshed. What is still being read at its end is stopped. */
	async offering<Result>(refreshes: () => Refreshes, work: () => Promise<Result>): Promise<Result> {
		const offer: Offer = {refreshes, running: new Map()};
		this.offer = offer;
		try {
			return await work();
		} finally {
			this.offer = undefined;
			for (const reading of offer.running.values()) reading?.stop();
		}
	}

	/** Starts each refresh, unless its last one is still running. */
	readAgain(): void {
		const {offer} = this;
		for (const [item, refresh] of offer?.refreshes() ?? []) {
			if (!offer || offer.running.has(item)) continue;
			const finish: Await = async reading => {
				offer.running.set(item, reading);
				const result = await reading.result;
				offer.running.set(item, undefined);
				return this.offer === offer ? result : undefined;
			};
			offer.running.set(item, undefined);
			// After an error, the screen keeps what it showed.
			refresh(finish)
				.catch(() => {})
				.finally(() => offer.running.delete(item));
		}
	}
}
