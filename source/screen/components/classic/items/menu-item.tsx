import {memo, type ReactElement} from 'react';
import {hasValue} from '../../../../menufile/items.js';
import type {Item} from '../../../../menufile/menu.js';
import {ActionItem} from './action-item.js';
import {BlockItem} from './block-item.js';
import {CheckboxItem} from './checkbox-item.js';
import {RadioItem} from './radio-item.js';
import type {ItemProps} from './row.js';
import {SeparatorItem} from './separator-item.js';
import {VariableItem} from './variable-item.js';

const components: Partial<Record<Item['kind'], (props: ItemProps) => ReactElement>> = {
	separator: SeparatorItem,
	checkbox: CheckboxItem,
	radio: RadioItem,
	menu: BlockItem,
	wizard: BlockItem,
};

/** The row for each kind of item. It is memoised, so that an arrow key renders two rows and not all. */
export const MenuItem = memo((props: ItemProps): ReactElement => {
	const Component = components[props.item.kind] ?? (hasValue(props.item) ? VariableItem : ActionItem);
	return <Component {...props} />;
});
