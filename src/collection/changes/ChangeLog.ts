import type { Row, RowId } from '../../records/types'
import type { CheckedCollection } from '../checkCollection'
import { isNotFound } from '../../nextcloud/ApiError'
import { keyOf } from '../checkCollection'

/** What has become of records since they were listed. */
export class ChangeLog {

	/** Whether the log tells all that the changes did. */
	isComplete = true
	private readonly idKey: string
	/** By id as text. `null` is a record that was removed. */
	private readonly changed = new Map<string, Row | null>()
	private readonly created: Row[] = []

	constructor(idKey: string) {
		this.idKey = idKey
	}

	noteChanged(id: RowId, record: Row | null): void {
		this.changed.set(String(id), record)
	}

	noteCreated(record?: Row): void {
		this.isComplete &&= record !== undefined
		this.created.push(...record ? [record] : [])
	}

	/** The rows that were changed or removed, as they are now. */
	applyToShown(rows: readonly Row[]): Row[] {
		return rows.flatMap((row) => {
			const changed = this.changed.get(keyOf({ idKey: this.idKey }, row) ?? '')
			if (changed === undefined) {
				return [row]
			}
			return changed ? [{ ...row, ...changed }] : []
		})
	}

	/** The same for a whole list, which also gains the new records. */
	applyTo(records: readonly Row[]): Row[] {
		const createdKeys = new Set(this.created.map((record) => keyOf({ idKey: this.idKey }, record)))
		const others = records.filter((record) => !createdKeys.has(keyOf({ idKey: this.idKey }, record)))
		return this.applyToShown([...others, ...this.created])
	}

}

/** The collection, with each change noted in the log that `getLog` gives at its end. */
export function withChangeLog(collection: CheckedCollection, getLog: () => ChangeLog): CheckedCollection {
	const { create, update, remove, restore, read } = collection

	/** A record that turns out to be gone is a change that the log does not have. */
	function noteGone(error: unknown): never {
		getLog().isComplete &&= !isNotFound(error)
		throw error
	}

	return {
		...collection,
		read: read && ((id) => read(id).catch(noteGone)),
		create: create && (async (record) => {
			const stored = await create(record)
			getLog().noteCreated(stored)
			return stored
		}),
		update: update && (async (id, change) => {
			const stored = await update(id, change).catch(noteGone)
			getLog().noteChanged(id, stored ?? change.record)
			return stored
		}),
		remove: remove && (async (id) => {
			await remove(id).catch(noteGone)
			getLog().noteChanged(id, null)
		}),
		restore: restore && (async (id) => {
			await restore(id)
			getLog().noteCreated()
		}),
	}
}
