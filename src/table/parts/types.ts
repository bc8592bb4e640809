import type { VNode } from 'vue'
import type { CellFormatter } from '../model/createCellFormatter'
import type { KeyedRow } from '../../records/keyRows'
import type { ColumnLayout } from '../model/layOutColumns'

/** Not reactive: `useRowViews` brings a change to the one row that it concerns. */
export interface RowState {
	index: number
	isSelected: boolean
	hasMenu: boolean
	/** What draws the row. */
	component?: { $el: Element, $forceUpdate(): void }
}

/** A row that is in the document. A new object renders it again. */
export interface RowView extends KeyedRow {
	state: RowState
}

export type Slot = (scope: object) => VNode[] | undefined

/** By name. */
export type Slots = Readonly<Record<string, Slot | undefined>>

export interface ColumnView extends ColumnLayout {
	cellSlot?: Slot
}

/** What all rows share. A new object renders them all again. */
export interface RowSettings {
	columns: ColumnView[]
	format: CellFormatter
	isCards: boolean
	isGrid: boolean
	selectable: boolean
	hasActions: boolean
	cardSlot?: Slot
	actionsSlot?: Slot
	nameField?: string
	nameFallbacks: string[]
	selectLabel: string
	actionsLabel: string
}
