import type { Row } from '../../records/types'
import { copyValue } from '../../records/values'

/** Records as a store last read them. They are copies, because an app may change `item` or a row in place before it saves. */
export class ReadVersions {

	private readonly idOf: (record: unknown) => unknown
	private listed = new Map<string, Row>()
	private single?: Row

	constructor(idOf: (record: unknown) => unknown) {
		this.idOf = idOf
	}

	noteList(records: readonly unknown[]): void {
		this.listed = new Map(records.map((record) => [String(this.idOf(record)), copyValue(record as Row)]))
	}

	noteOne(record?: Row): void {
		this.single = copyValue(record)
	}

	find(id: unknown): Row | undefined {
		return this.single && String(this.idOf(this.single)) === String(id) ? this.single : this.listed.get(String(id))
	}

}
