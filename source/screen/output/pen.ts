/** The colours and attributes of a cell, as SGR parameters. Equal pens are the same object. */
export type Pen = {
	readonly foreground: string;
	readonly background: string;
	/** One digit for each attribute that is on, in order: `17` is bold and inverse. */
	readonly attributes: string;
	/** What each colour sequence has turned this pen into before. */
	readonly next: Map<string, Pen>;
};

const pens = new Map<string, Pen>();

export function penWith(foreground: string, background: string, attributes: string): Pen {
	const key = `${foreground}/${background}/${attributes}`;
	const pen = pens.get(key) ?? {foreground, background, attributes, next: new Map()};
	pens.set(key, pen);
	return pen;
}

export const plainPen = penWith('', '', '');

function applied(pen: Pen, parameters: string): Pen {
	let {foreground, background, attributes} = pen;
	for (const [parameter] of `${parameters};`.matchAll(/[34]8;(?:5;\d+|2;\d+;\d+;\d+);|[\d:]*;/g)) {
		const whole = parameter.slice(0, -1);
		const code = Number.parseInt(whole || '0', 10);
		if (code === 0) [foreground, background, attributes] = ['', '', ''];
		else if (code <= 9) attributes = [...new Set(attributes + code)].sort().join('');
		else if (code === 22) attributes = attributes.replace(/[12]/g, '');
		else if (code > 22 && code <= 29) attributes = attributes.replace(String(code - 20), '');
		else if (/^(?:3[0-7]|9[0-7]|38[:;].+|39)$/.test(whole)) foreground = code === 39 ? '' : whole;
		else if (/^(?:4[0-7]|10[0-7]|48[:;].+|49)$/.test(whole)) background = code === 49 ? '' : whole;
	}
	return penWith(foreground, background, attributes);
}

/** The pen after a colour sequence. */
export function penAfter(pen: Pen, sequence: string): Pen {
	const after = pen.next.get(sequence) ?? applied(pen, sequence.slice(2, -1));
	pen.next.set(sequence, after);
	return after;
}

/** A short colour sequence that turns one pen into another. */
export function penChange(from: Pen, to: Pen): string {
	if (from === to) return '';
	const mustReset = [...from.attributes].some(attribute => !to.attributes.includes(attribute)) || to === plainPen;
	const base = mustReset ? plainPen : from;
	const parameters = [...to.attributes].filter(attribute => !base.attributes.includes(attribute));
	if (to.foreground !== base.foreground) parameters.push(to.foreground || '39');
	if (to.background !== base.background) parameters.push(to.background || '49');
	return `\x1b[${(mustReset ? ['0', ...parameters] : parameters).join(';')}m`;
}
