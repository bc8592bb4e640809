import type { Pagination } from '../../table/model/types'
import { computed, watch } from 'vue'
import { DEFAULT_LIMIT } from '../../collection/view'

interface PagingProps {
	pagination?: Pagination | null
	objects: readonly unknown[]
	loading: boolean
}

interface PagingOptions {
	/** Another page, or another size of page, is about to show. */
	onTurn: () => void
	askFor: (page: number) => void
}

/** Follows `pagination`: tells whether a list without a total goes on, and leads back from a page that is gone. */
export function usePaging(props: PagingProps, { onTurn, askFor }: PagingOptions) {
	const state = computed(() => {
		const { page = 1, pages, total: given, limit, hasMore }: Partial<Pagination> = props.pagination ?? {}
		const size = limit ?? DEFAULT_LIMIT
		// Reading a long reactive list costs time for each row.
		const count = props.pagination ? props.objects?.length ?? 0 : 0
		// A total that ends with this page, though another follows, is only the count so far.
		const total = hasMore && typeof given === 'number' && given <= (page - 1) * size + count ? undefined : given
		const last = pages ?? (typeof total === 'number' ? Math.ceil(total / size) : undefined)
		// More rows than fit a page come from a server that ignores paging.
		return { page, size, count, total, last, hasMore: hasMore ?? (last === undefined && count === size) }
	})

	watch([() => state.value.page, () => state.value.size], onTurn)

	/** The state when the list was last seen not loading. */
	let settled: typeof state.value | undefined
	let request: string | undefined

	function findLastPage(wasLoading: boolean): number | undefined {
		const { page, count, total, last, hasMore } = state.value
		const hadRows = settled !== undefined && settled.count > 0
		if (last === undefined) {
			return !hasMore && count === 0 && hadRows && settled?.page === page ? page - 1 : undefined
		}
		// Before its first request an app says that there are no rows, and may already be on the page that its address names.
		return (total ?? last) > 0 || hadRows || wasLoading ? last : undefined
	}

	watch([state, () => props.loading], ([now, isLoading], before) => {
		if (isLoading) {
			return
		}
		const last = Math.max(1, findLastPage(before?.[1] === true) ?? now.page)
		const previous = request
		settled = now
		// Once is enough, also for an app that does not follow.
		request = now.page > last ? `${last} for ${now.page}` : undefined
		if (request && request !== previous) {
			askFor(last)
		}
	}, { immediate: true })

	return { hasMore: computed(() => state.value.hasMore), total: computed(() => state.value.total) }
}
