import type { AnyMenuEntry } from '../../menu/entries/types'
import type { Row } from '../../records/types'

/** How CnIndexPage takes part in its table. Functions, so that their answers do not render the page. */
export interface PageHooks {
	/** The entries of a row's menu, in place of `actions`. `columnKey` is that of the cell under the pointer. */
	getEntries?(row: Row, columnKey?: string): readonly AnyMenuEntry[]
	/** The user has gone back from a panel to the row's entries. */
	leavePanel(row: Row, name: string): void
	/** The selection, while it holds rows of other pages too. */
	getSelection(): readonly Row[] | undefined
	/** Opens the menu of a column's head. */
	showColumnMenu?(key: string, event: MouseEvent): void
}
