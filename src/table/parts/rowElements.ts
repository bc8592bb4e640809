/** Rows come in blocks, each a `tbody` that the browser skips while it is off screen. */
export const ROWS_PER_BLOCK = 50

export const CHECKBOX = '.cn-table-checkbox'
export const MENU_BUTTON = '.cn-table-row__menu-button'

export function getRowElement(table: HTMLTableElement | undefined, index: number): HTMLTableRowElement | undefined {
	return table?.tBodies[Math.floor(index / ROWS_PER_BLOCK)]?.rows[index % ROWS_PER_BLOCK]
}

/** The index of the row that holds `target`, or -1. A cell may hold a table of its own. */
export function getRowIndex(table: HTMLTableElement | undefined, target: EventTarget | null): number {
	let row = target instanceof Element ? target.closest('tr') : null
	while (row && row.parentElement?.parentElement !== table) {
		row = row.parentElement?.closest('tr') ?? null
	}
	const block = row?.parentElement?.dataset.block
	return row && block ? Number(block) * ROWS_PER_BLOCK + row.sectionRowIndex : -1
}
