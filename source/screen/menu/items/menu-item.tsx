import {type ComponentType, memo, type ReactElement} from 'react';
import type {Item} from '../../../menufile/menu.js';
import type {ItemProps} from '../../looks/look.js';
import {ActionItem} from './action-item.js';
import {BlockItem} from './block-item.js';
import {CheckboxItem} from './checkbox-item.js';
import {RadioItem} from './radio-item.js';
import {SeparatorItem} from './separator-item.js';
import {ValueItem} from './value-item.js';

const components: Readonly<Record<Item['kind'], ComponentType<ItemProps>>> = {
	separator: SeparatorItem,
	checkbox: CheckboxItem,
	radio: RadioItem,
	menu: BlockItem,
	wizard: BlockItem,
	text: ValueItem,
	yesno: ValueItem,
	select: ValueItem,
	multiselect: ValueItem,
	file: ValueItem,
	directory: ValueItem,
	computed: ValueItem,
	command: ActionItem,
	progress: ActionItem,
	view: ActionItem,
	message: ActionItem,
	note: ActionItem,
	review: ActionItem,
	quit: ActionItem,
};

/** The row for each kind of item. It is memoised, so that an arrow key renders two rows and not all. */
export const MenuItem = memo((props: ItemProps): ReactElement => {
	const Component = components[props.item.kind];
	return <Component {...props} />;
});
