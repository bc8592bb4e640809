import type { Row, RowId } from '../../records/types'
import type { ResolvedColumn } from '../../table/model/types'
import type { PageProps } from '../pageProps'
import { ref } from 'vue'
import { relatedRecords } from '../../collection/related'
import { getValue } from '../../records/fields'

const isId = (value: unknown): value is RowId => (typeof value === 'string' && value !== '') || typeof value === 'number'

/** The ids that some rows hold under a key, each once. */
export function listIds(rows: readonly Row[], key: string): RowId[] {
	return [...new Set(rows.flatMap((row) => row ? getValue(row, key) : []))].filter(isId)
}

/** The names of the records that `relations` refer to, as far as they have been fetched. */
export function useRelatedNames(props: PageProps) {
	/** By key, and then by id as text. */
	const names = new Map<string, Map<string, string>>()
	/** Counts up whenever a name is learnt. */
	const version = ref(0)

	async function loadKey(key: string, rows: readonly Row[]): Promise<void> {
		// Without its name, an id shows as it is.
		const found = await relatedRecords(props.relations![key]).names(listIds(rows, key)).catch(() => new Map<string, string>())
		const known = names.get(key) ?? new Map<string, string>()
		const learnt = [...found].filter(([id, name]) => known.get(id) !== name)
		learnt.forEach(([id, name]) => known.set(id, name))
		names.set(key, known)
		if (learnt.length > 0) {
			version.value++
		}
	}

	/** Whatever calls it follows `version`. */
	const find = (key: string, id: unknown) => version.value > 0 ? names.get(key)?.get(String(id)) : undefined

	return {
		/** A column that shows names for the ids of these rows. An id without one shows as it is. */
		nameColumn(column: ResolvedColumn, rows: readonly Row[]): ResolvedColumn {
			if (!props.relations?.[column.key]) {
				return column
			}
			const choices = listIds(rows, column.key).map((value) => ({ value, label: find(column.key, value) ?? String(value) }))
			const named = { type: 'string', format: undefined, choices }
			return { ...column, ...named, entry: named }
		},
		/** A value with the name in place of each id that has one. */
		replace(key: string, value: unknown): unknown {
			const nameOf = (id: unknown) => isId(id) ? find(key, id) ?? String(id) : id
			return Array.isArray(value) ? value.map(nameOf) : nameOf(value)
		},
		/** Fetches the names that these rows need under some keys, or under all. */
		load(rows: readonly Row[], keys?: readonly string[]): Promise<unknown> {
			const related = Object.keys(props.relations ?? {}).filter((key) => keys?.includes(key) ?? true)
			return Promise.all(related.map((key) => loadKey(key, rows)))
		},
		/** The next `load` asks the servers again. */
		forget: () => Object.values(props.relations ?? {}).forEach((collection) => relatedRecords(collection).forget()),
	}
}

export type RelatedNames = ReturnType<typeof useRelatedNames>
