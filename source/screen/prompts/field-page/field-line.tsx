import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {FieldRow} from '../../../engine/field-page.js';
import {type EditedLine, textOf} from '../../../text/line-editor.js';
import {plainText} from '../../../text/sanitize.js';
import {fit, truncate, widthOf} from '../../../text/width.js';
import {useLook} from '../../hooks/use-look.js';
import {useScreen} from '../../hooks/use-screen.js';
import {styled} from '../../looks/style.js';
import {Line} from '../../widgets/line.js';
import {TextField} from '../../widgets/text-field.js';
import {gap, type PageLine} from './layout.js';

type Props = {
	readonly row: FieldRow;
	readonly line: PageLine;
	readonly labels: number;
	readonly width: number;
	readonly hasFocus: boolean;
	/** The text that is being edited in this line. */
	readonly edited?: EditedLine;
	readonly placeholder?: string;
};

/** A line of a page of fields: the pointer, the label, the value or its editor, and why the value is wrong. */
export function FieldLine({row, line, labels, width, hasFocus, edited, placeholder}: Props): ReactElement {
	const {glyphs} = useScreen();
	const {colors, marksFields} = useLook();
	const {label, mark, value, tone} = line;
	// A refusal makes room once the user has begun to mend the text.
	const refusal = label !== undefined && edited && textOf(edited) !== row.text?.value ? undefined : line.refusal;
	if (label === undefined)
		return (
			<Line style={refusal ? (colors.alert ?? colors.error) : colors.dim} marginLeft={gap}>
				{refusal ?? value}
			</Line>
		);
	const fitted = value === undefined || row.role === 'action' ? label : fit(label, labels, glyphs.cut);
	const title = truncate(fitted, Math.max(1, width - gap - widthOf(mark?.text ?? '') - 1), glyphs.cut);
	// A look without an accent colour highlights as it does in a list.
	const highlight = marksFields ? colors.active : {...colors.plain, inverse: true};
	const usual = row.item.kind === 'separator' ? colors.strong : row.role === 'label' ? colors.dim : undefined;
	const room = Math.max(1, width - gap - widthOf(title) - gap - 1);
	// Where the look marks its fields, the editor begins with two cells for that mark.
	const markWidth = edited && marksFields && room > 2 ? gap : 0;
	// One of the cells before a refusal is for the cursor.
	const valueWidth = refusal ? Math.min(room, widthOf(value ?? '') + 1) : room;
	return (
		<Box flexShrink={0} height={1}>
			<Line style={marksFields ? colors.accent : undefined} width={gap}>
				{hasFocus ? glyphs.pointer : ' '}
			</Line>
			{mark && (
				<Line width={widthOf(mark.text)} style={marksFields ? (mark.isOn ? colors.accent : colors.dim) : undefined}>
					{mark.text}
				</Line>
			)}
			<Line style={hasFocus ? highlight : usual} marginRight={gap - markWidth}>
				{hasFocus && !marksFields ? plainText(title) : title}
			</Line>
			{edited ? (
				<TextField
					line={edited}
					width={valueWidth + markWidth}
					isPassword={row.text?.isSecret}
					placeholder={refusal ? undefined : placeholder}
					mark=" "
				/>
			) : (
				value !== undefined && (
					<Line width={valueWidth}>
						{styled(
							tone && (marksFields || tone === 'dim') ? colors[tone] : {},
							truncate(value, valueWidth, glyphs.cut),
						)}
					</Line>
				)
			)}
			{refusal && (
				<Line style={colors.alert ?? colors.error} marginLeft={Number(value !== undefined)}>
					{refusal}
				</Line>
			)}
		</Box>
	);
}
