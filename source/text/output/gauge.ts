/** What a line says about a command's progress. */
export type GaugeReading = {readonly percent: number; readonly stage?: string};

const ownLine = /^\s*(\d{1,3})(?:\.\d+)?\s?%(?:\s+(.*))?$/;
// Into a pipe, wget prints rows of dots, each on a new line.
const wgetDots = /^\s*\d+K[ .,]+ (\d{1,3})%/;
const anywhere = /(?<![\d.,])(\d{1,3})(?:[.,]\d+)?\s?%(?![\dA-Fa-f])/;
// curl's table has the percent sign only in its heading.
const curlTable = /^\s*(\d{1,3})(?:\s+[\d.]+[kMGTP]?){7}\s+[\d:-]{7}/;
// Docker has no percentages: a layer is at `12.5MB/50MB`, or waits, or is complete, and a build is at `(4/12)`.
const sizes = /(?<![\d.])(\d+(?:\.\d+)?) ?([kKMGT]?)i?B ?\/ ?(\d+(?:\.\d+)?) ?([kKMGT]?)i?B\b/;
const counts = /^\[\+\] .*?\b(\d+)()\/(\d+)()/;
const completeLayer = /\b(?:Pull|Download) complete\b/;
const waitingLayer = /\b[\da-f]{12}:? (?:Waiting|Pulling fs layer)\b/;

const amount = (number = '', unit = ''): number => Number(number) * 1000 ** ' KMGT'.indexOf(unit.toUpperCase() || ' ');

function readShare(line: string): GaugeReading | undefined {
	const [, done, doneUnit, all, allUnit] = sizes.exec(line) ?? counts.exec(line) ?? [];
	const share = amount(done, doneUnit) / amount(all, allUnit);
	if (share <= 1) return {percent: Math.floor(share * 100)};
	if (completeLayer.test(line)) return {percent: 100};
	return waitingLayer.test(line) ? {percent: 0} : undefined;
}

/** Reads a line of plain text. In one that is redrawn, the percentage may stand anywhere. */
export function readGauge(line: string, isRedrawn: boolean): GaugeReading | undefined {
	const patterns = isRedrawn ? [ownLine, anywhere, curlTable] : [ownLine, wgetDots];
	for (const pattern of patterns) {
		const [, percent, stage] = pattern.exec(line) ?? [];
		if (percent !== undefined) return {percent: Math.min(100, Number(percent)), stage};
	}
	return isRedrawn ? readShare(line) : undefined;
}
