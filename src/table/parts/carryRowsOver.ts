import type { VNode } from 'vue'

/**
 * Before Vue patches the blocks of rows: moves each row that stays to its new place, in the document and in the old virtual tree.
 *
 * Vue matches keys only among siblings, so it would make a row anew in another block, which for a sorted list is nearly all.
 * It also moves rows that could stay where they are, and a moved row loses the focus.
 */
export function carryRowsOver(oldBlocks: readonly VNode[], newBlocks: readonly VNode[]): void {
	const left = new Map(oldBlocks.flatMap((block) => block.children ?? []).map((row) => [row.key, row]))

	const rowsReplacing = (block: VNode, index: number) => newBlocks[index]?.key === block.key ? newBlocks[index].children ?? [] : []
	const staying = oldBlocks.map((block, index) => rowsReplacing(block, index).flatMap(({ key }) => {
		const row = left.get(key)
		left.delete(key)
		return row ?? []
	}))

	for (const { componentInstance } of left.values()) {
		componentInstance?.$destroy()
		componentInstance?.$el.remove()
	}

	oldBlocks.forEach((block, index) => {
		const rows = staying[index]
		const elements = new Set(rows.map(({ elm }) => elm!))
		let next = block.elm!.firstChild
		for (const element of elements) {
			// The others go to later blocks.
			while (next && !elements.has(next)) {
				next = next.nextSibling
			}
			if (next === element) {
				next = next.nextSibling
			} else {
				block.elm!.insertBefore(element, next)
			}
		}
		block.children = rows
	})
}
