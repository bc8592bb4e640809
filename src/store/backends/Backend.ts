import type { Row } from '../../records/types'
import type { CrudRecord, CrudState, CrudStore } from '../types'

export interface Listed {
	response: Response
	records: readonly unknown[]
	/** Which page the records are: not the one asked for, if there is no such page. */
	page: number
	totals: CrudState<unknown>['listTotals']
	facets: Record<string, unknown> | null
}

/** How a store reaches its records: at an endpoint, or through a collection. */
export interface Backend {
	/** Nothing for a record that has no id yet. */
	idOf(record: unknown): unknown
	list(store: CrudStore, search: string | null): Promise<Listed>
	read(store: CrudStore, id: unknown): Promise<Row>
	/** `record` is absent where the reply is not the saved record. */
	save(store: CrudStore, item: CrudRecord): Promise<{ response: Response, record?: Row }>
	remove(store: CrudStore, id: unknown): Promise<Response>
}
