import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {FieldRow} from '../../../engine/field-page.js';
import type {EditedLine} from '../../../text/line-editor.js';
import {plainText} from '../../../text/sanitize.js';
import {fit, truncate, widthOf} from '../../../text/width.js';
import {useLook} from '../../hooks/use-look.js';
import {useScreen} from '../../hooks/use-screen.js';
import {styled} from '../../looks/style.js';
import {Line} from '../../widgets/line.js';
import {TextField} from '../../widgets/text-field.js';
import {gap, type PageLine, roomToType} from './layout.js';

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
	const {label, value, isFaint, refusal} = line;
	if (label === undefined)
		return (
			<Line style={refusal ? colors.error : colors.dim} marginLeft={gap}>
				{refusal ?? value}
			</Line>
		);
	const fitted = value === undefined || row.role === 'action' ? label : fit(label, labels, glyphs.cut);
	const title = truncate(fitted, Math.max(1, width - gap - 1), glyphs.cut);
	// A look without an accent colour highlights as it does in a list.
	const highlight = marksFields ? colors.active : {...colors.plain, inverse: true};
	const usual = row.item.kind === 'separator' ? colors.strong : row.role === 'label' ? colors.dim : undefined;
	const room = Math.max(1, width - gap - widthOf(title) - gap - 1);
	const beside = refusal ? Math.min(room, Math.max(widthOf(value ?? ''), row.text ? roomToType : 0)) : room;
	return (
		<Box flexShrink={0} height={1}>
			<Line style={marksFields ? colors.accent : undefined} width={gap}>
				{hasFocus ? glyphs.pointer : ' '}
			</Line>
			<Line style={hasFocus ? highlight : usual} marginRight={edited && marksFields && room > 2 ? 0 : gap}>
				{hasFocus && !marksFields ? plainText(title) : title}
			</Line>
			{edited ? (
				<TextField
					line={edited}
					width={beside + (marksFields && room > 2 ? gap : 0)}
					isPassword={row.text?.isSecret}
					placeholder={placeholder}
					mark=" "
				/>
			) : (
				value !== undefined && (
					<Line width={beside}>{styled(isFaint ? colors.dim : {}, truncate(value, beside, glyphs.cut))}</Line>
				)
			)}
			{refusal && (
				<Line style={colors.error} marginLeft={value === undefined ? 0 : gap}>
					{refusal}
				</Line>
			)}
		</Box>
	);
}
