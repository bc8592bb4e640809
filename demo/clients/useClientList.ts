import type { TableSort } from 'nextcloud-context-menu'
import { ref, watch } from 'vue'
import { useClientStore } from './useClientStore'

const SEARCH_DELAY_MS = 250

/** Searching, sorting and paging, all done by the server. */
export function useClientList() {
	const store = useClientStore()
	const search = ref('')
	const sort = ref<TableSort>({ key: 'name', order: 'asc' })
	const error = ref('')

	async function load(page = store.pagination.page, limit?: number): Promise<void> {
		store.filters = { [`_order[${sort.value.key}]`]: sort.value.order }
		store.setPagination(page, limit)
		error.value = ''
		// The store's own `error` leaves out failures that a newer reply has overtaken.
		await store.refreshList(search.value).catch(() => { error.value = store.error ?? '' })
	}

	watch(sort, () => load(1), { immediate: true })
	watch(search, (_now, _before, onCleanup) => {
		const timer = setTimeout(() => load(1), SEARCH_DELAY_MS)
		onCleanup(() => clearTimeout(timer))
	})

	return { search, sort, error, load }
}
