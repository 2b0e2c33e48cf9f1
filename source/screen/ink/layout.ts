// The build gives this to Ink in place of Yoga, whose WebAssembly takes longer to start than the first frame to draw.
// `look/` works out every place itself, so a box only needs a position, and to stack its rows. Any other style throws.

const nothing = (): void => {};

class LayoutNode {
	private readonly children: LayoutNode[] = [];
	private readonly margin = {left: 0, top: 0};
	private isAbsolute = false;
	private isText = false;
	private width?: number;
	private height?: number;
	private top = 0;

	insertChild(child: LayoutNode, index: number): void {
		this.children.splice(index, 0, child);
	}

	removeChild(child: LayoutNode): void {
		this.children.splice(this.children.indexOf(child), 1);
	}

	setMeasureFunc(): void {
		this.isText = true;
	}

	setPositionType(type: string): void {
		this.isAbsolute = type === 'absolute';
	}

	setMargin(edge: 'left' | 'top', size: number): void {
		this.margin[edge] = size;
	}

	setWidth(width: number): void {
		this.width = width;
	}

	setHeight(height: number): void {
		this.height = height;
	}

	calculateLayout(): void {
		let row = 0;
		for (const child of this.children) {
			child.calculateLayout();
			child.top = child.margin.top + (child.isAbsolute ? 0 : row);
			if (!child.isAbsolute) row = child.top + child.getComputedHeight();
		}
	}

	getComputedHeight(): number {
		const last = this.children.findLast(child => !child.isAbsolute);
		return this.height ?? (last ? last.top + last.getComputedHeight() : Number(this.isText));
	}

	getChildCount(): number {
		return this.children.length;
	}

	getComputedLeft(): number {
		return this.margin.left;
	}

	getComputedTop(): number {
		return this.top;
	}

	/** The components cut their own text, so Ink must never wrap it. */
	getComputedWidth(): number {
		return this.width ?? Number.POSITIVE_INFINITY;
	}
}

// Ink calls these for every box, and they change nothing here.
const idle =
	'setFlexWrap setFlexDirection setFlexGrow setFlexShrink markDirty unsetMeasureFunc freeRecursive getDisplay';
Object.assign(LayoutNode.prototype, Object.fromEntries(idle.split(' ').map(name => [name, nothing])), {
	getComputedPadding: () => 0,
	getComputedBorder: () => 0,
});

export default {
	Node: {create: (): LayoutNode => new LayoutNode()},
	POSITION_TYPE_ABSOLUTE: 'absolute',
	EDGE_START: 'left',
	EDGE_TOP: 'top',
	DISPLAY_NONE: 'none',
};
