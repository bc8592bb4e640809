/** What a row or a card shows, without its checkbox and buttons. */
const CONTENT = '.cn-table-row__cell, .cn-table-card__title, .cn-table-card__fields > *, .cn-table-card__content'

/**
 * Names a row by what it shows. Chromium gives a table's row no name, so a screen reader would say only "clickable".
 * Only a row that has the focus is named, which costs the other rows nothing.
 */
export function nameRow(row: Element): void {
	const texts = [...row.querySelectorAll(CONTENT)].map(({ textContent }) => textContent!.replace(/\s+/g, ' ').trim())
	row.setAttribute('aria-label', texts.filter(Boolean).join(', '))
}

export const unnameRow = (row: Element): void => row.removeAttribute('aria-label')

/** Keeps a name in step with its row. */
export function renameRow(row: Element): void {
	if (row.hasAttribute('aria-label')) {
		nameRow(row)
	}
}
