/** What a line says about a command's progress. */
export type GaugeReading = {readonly percent: number; readonly stage?: string};

const ownLine = /^\s*(\d{1,3})(?:\.\d+)?\s?%(?:\s+(.*))?$/;
// Into a pipe, wget prints rows of dots, each on a new line.
const wgetDots = /^\s*\d+K[ .,]+ (\d{1,3})%/;
const anywhere = /(?<![\d.,])(\d{1,3})(?:[.,]\d+)?\s?%(?![\dA-Fa-f])/;
// curl's table has the percent sign only in its heading.
const curlTable = /^\s*(\d{1,3})(?:\s+[\d.]+[kMGTP]?){7}\s+[\d:-]{7}/;

/** Reads a line of plain text. In one that a carriage return redraws, the percentage may stand anywhere. */
export function readGauge(line: string, isRedrawn: boolean): GaugeReading | undefined {
	const patterns = isRedrawn ? [ownLine, anywhere, curlTable] : [ownLine, wgetDots];
	for (const pattern of patterns) {
		const [, percent, stage] = pattern.exec(line) ?? [];
		if (percent !== undefined) return {percent: Math.min(100, Number(percent)), stage};
	}
	return undefined;
}
