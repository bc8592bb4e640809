import type { Row, RowId } from '../table/model/types'
import { getValue } from './getValue'

/** The row's key, if it has a usable one. `0` is usable. */
export function getRowId(row: Row, rowKey: string): RowId | undefined {
	const id = getValue(row, rowKey)
	return (typeof id === 'string' && id !== '') || Number.isFinite(id) ? id as RowId : undefined
}
