import type { TableSort } from 'nextcloud-context-menu'
import { ref, watch } from 'vue'
import { useClientStore } from './useClientStore'

const SEARCH_DELAY_MS = 250

interface View {
	page: number
	limit: number
	sort: TableSort
}

/** Searching, sorting and paging, all done by the server. */
export function useClientList() {
	const store = useClientStore()
	let shown: View = { page: 1, limit: store.pagination.limit, sort: { key: 'name', order: 'asc' } }
	let wanted = shown
	const search = ref('')
	const sort = ref(shown.sort)
	const error = ref('')

	function apply(view: View): void {
		wanted = view
		sort.value = view.sort
		store.filters = { [`_order[${view.sort.key}]`]: view.sort.order }
		store.setPagination(view.page, view.limit)
	}

	async function load(change: Partial<View> = {}): Promise<void> {
		const view = { ...store.pagination, sort: sort.value, ...change }
		apply(view)
		error.value = ''
		try {
			await store.refreshList(search.value)
			shown = wanted === view ? view : shown
		} catch (failure) {
			if (wanted === view) {
				error.value = (failure as Error).message
				// The old rows stay, so the page number and the arrow go back to theirs.
				apply(shown)
			}
		}
	}

	watch(search, (_now, _before, onCleanup) => {
		const timer = setTimeout(() => load({ page: 1 }), SEARCH_DELAY_MS)
		onCleanup(() => clearTimeout(timer))
	})
	load(shown)

	return { search, sort, error, load }
}
