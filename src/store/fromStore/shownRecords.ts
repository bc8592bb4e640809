import type { Row } from '../../records/types'
import type { CrudStore } from '../types'
import { withZonedTimes } from '../../collection/openRegister/dialect'
import { holdsOpenRegisterObjects } from '../backends/endpointBackend'
import { toPlainRecord } from '../entities'

/* OpenRegister lists times in UTC without saying so. The page is told, while the store's own `list` stays as the server sent it. */

export function toShownRecord(store: CrudStore, row: Row): Row {
	return holdsOpenRegisterObjects(store) ? withZonedTimes(toPlainRecord(row)) : toPlainRecord(row)
}

export function getShownRows(store: CrudStore): readonly Row[] {
	return holdsOpenRegisterObjects(store) ? store.list.map(withZonedTimes) : store.list
}
