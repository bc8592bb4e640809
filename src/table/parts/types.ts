import type { VNode } from 'vue'
import type { CellFormatter } from '../model/createCellFormatter'
import type { KeyedRow } from '../../records/keyRows'
import type { ColumnLayout } from '../model/layOutColumns'
import type { Row } from '../../records/types'

/** Each row has its own reactive state, so that a change to it renders that row alone. */
export interface RowState {
	isSelected: boolean
	hasMenu: boolean
}

export interface RowView extends KeyedRow {
	state: RowState
}

export type Slot = (scope: object) => VNode[] | undefined

/** By name. */
export type Slots = Readonly<Record<string, Slot | undefined>>

export type CellSlot = (scope: { row: Row, value: unknown }) => VNode[] | undefined

export interface ColumnView extends ColumnLayout {
	cellSlot?: CellSlot
}

/** What all rows share. A new object renders them all again. */
export interface RowSettings {
	columns: ColumnView[]
	format: CellFormatter
	selectable: boolean
	hasActions: boolean
	nameField?: string
	nameFallbacks: string[]
	selectLabel: string
	actionsLabel: string
}
