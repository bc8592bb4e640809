import type { CrudRecord, CrudStore } from './types'

/** What each entity was made from. A class may drop, fill in or convert fields, and a save must do none of that. */
const sources = new WeakMap<object, unknown>()

export function toEntity(record: unknown, Entity?: CrudStore['_options']['entity']): CrudRecord {
	if (!Entity || record instanceof Entity) {
		return record as CrudRecord
	}
	const entity = new Entity(record)
	sources.set(entity, record)
	return entity
}

/** A deep copy of a record as the server sent it, also where it has become an entity. */
export function toPlainRecord(record: CrudRecord): CrudRecord {
	const plain = JSON.parse(JSON.stringify(sources.get(record) ?? record))
	// A class may take its id from another field.
	return plain.id === undefined && record.id !== undefined ? { ...plain, id: record.id } : plain
}
