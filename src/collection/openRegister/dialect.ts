import type { QueryParams } from '../../nextcloud/buildQueryString'
import type { Row } from '../../records/types'
import { isRecord, isText } from '../../nextcloud/values'

export const OBJECTS_PATH = '/apps/openregister/api/objects/'

/** OpenRegister finds no rows for a key with an underscore, and takes these names for its own metadata. */
const UNFILTERABLE = /_|^(created|updated|owner|organisation|application|deleted)$/

/** As a list gives a time: in UTC, without saying so. */
const SQL_TIME = /^(\d{4}-\d\d-\d\d) (\d\d:\d\d:\d\d)$/

const TIME_WITH_OFFSET = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?[+-](?!00:00)\d\d:\d\d$/

export const canFilter = (key: string): boolean => !UNFILTERABLE.test(key)

/** A boolean is compared with a column of 0 and 1, so on SQLite `true` finds nothing. */
export function withNumericBooleans(params: QueryParams): QueryParams {
	const convert = (value: unknown) => typeof value === 'boolean' ? Number(value) : value
	return Object.fromEntries(Object.entries(params).map(([key, value]) => {
		// OpenRegister's own switches start with an underscore.
		if (key.startsWith('_')) {
			return [key, value]
		}
		return [key, Array.isArray(value) ? value.map(convert) : convert(value)]
	}))
}

/** A record whose times say that they are in UTC. It is the same object where it has none that do not. */
export function withZonedTimes(record: Row): Row {
	const times = Object.entries(record).filter(([, value]) => typeof value === 'string' && SQL_TIME.test(value))
	if (times.length === 0) {
		return record
	}
	const zoned = Object.fromEntries(times.map(([key, value]) => [key, value.replace(SQL_TIME, '$1T$2+00:00')]))
	return Object.assign(Object.create(Object.getPrototypeOf(record)), record, zoned)
}

/** Older versions drop a time's offset, and would store 09:30+02:00 as 09:30 UTC. */
export function withTimesInUtc(fields: Row): Row {
	return Object.fromEntries(Object.entries(fields).map(([key, value]) => {
		const isShifted = typeof value === 'string' && TIME_WITH_OFFSET.test(value) && !Number.isNaN(Date.parse(value))
		return [key, isShifted ? new Date(value).toISOString().replace(/(\.000)?Z$/, '+00:00') : value]
	}))
}

export const hasMetadata = (record: unknown): boolean => isRecord(record) && Boolean(record['@self'])

/** OpenRegister would take the id in `@self` for a new record's. */
export function withoutMetadata(record: Row): Row {
	const fields = { ...record }
	delete fields['@self']
	return fields
}

/** With this, a save is refused if the record has changed since it was read. Versions without that check drop the key. */
export function expectVersion(before: Row): Row {
	const updated = before['@self']?.updated
	return isText(updated) ? { _expectedUpdated: updated } : {}
}
