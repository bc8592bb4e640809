import type { RelatedRecord } from '../../collection/related'
import type { Collection } from '../../collection/types'
import { shallowRef, watch } from 'vue'
import { relatedRecords } from '../../collection/related'
import { getRowName } from '../../records/fields'
import { isPlainObject } from '../../records/values'
import { idOf } from '../model/relations'

/** The names of related records. An id shows as it is until its name has come, and where it has none. */
export function useRelatedNames(getCollection: () => Collection | undefined, getValues: () => unknown[]) {
	const names = shallowRef(new Map<string, string>())

	function learn(records: readonly RelatedRecord[]): void {
		names.value = new Map([...names.value, ...records.map(({ id, name }) => [String(id), name] as const)])
	}

	const listIds = () => getValues().flatMap((value) => idOf(value) ?? [])

	// By the ids as text: an app may write its collection anew at each render.
	watch(() => JSON.stringify(listIds()), async () => {
		const collection = getCollection()
		const unknown = listIds().filter((id) => !names.value.has(String(id)))
		if (collection && unknown.length > 0) {
			// A failure shows when the user searches.
			const found = await relatedRecords(collection).names(unknown).catch(() => [])
			learn([...found].map(([id, name]) => ({ id, name })))
		}
	}, { immediate: true })

	function nameOf(value: unknown): string {
		const id = String(idOf(value))
		return names.value.get(id) ?? ((isPlainObject(value) && getRowName(value)) || id)
	}

	return { nameOf, learn }
}
