import type { RelatedRecord } from '../../collection/related'
import type { Collection } from '../../collection/types'
import { onBeforeUnmount, ref, shallowRef } from 'vue'
import { relatedRecords } from '../../collection/related'

const PAUSE_MS = 200

/** Searches a related collection once the typing pauses. While it waits it offers nothing, so that Enter cannot pick a stale record. */
export function useRelatedSearch(getCollection: () => Collection, onFound: (records: RelatedRecord[]) => void) {
	const found = shallowRef<RelatedRecord[]>([])
	const state = ref<'waiting' | 'answered' | 'failed'>('waiting')
	const text = ref('')
	let cancel = () => {}

	async function ask(signal: AbortSignal): Promise<void> {
		const records = await relatedRecords(getCollection()).search(text.value, signal).catch(() => undefined)
		if (!signal.aborted) {
			state.value = records ? 'answered' : 'failed'
			found.value = records ?? []
			onFound(found.value)
		}
	}

	function search(typed: string): void {
		cancel()
		text.value = typed
		state.value = 'waiting'
		found.value = []
		const controller = new AbortController()
		const timer = setTimeout(() => ask(controller.signal), typed === '' ? 0 : PAUSE_MS)
		cancel = () => {
			clearTimeout(timer)
			controller.abort()
		}
	}

	onBeforeUnmount(() => cancel())

	return { found, state, text, search }
}
