import type { ApiError } from '../../nextcloud/ApiError'
import type { CrudStore } from '../../store/types'
import { ref, shallowRef, watch } from 'vue'
import { createStandIn, isStandInCall } from '../../store/standIn'
import { toApiError } from '../storeCollection'

/** The store as one request may write to it: not at all once a newer one has begun. An app's own `refreshList` may not see to that. */
function whileLatest(store: CrudStore, isLatest: () => boolean): CrudStore {
	const own = {
		setList: (list: CrudStore['list']) => isLatest() && store.setList(list),
		setPagination: (page: number, limit?: number) => isLatest() && store.setPagination(page, limit),
	}
	for (const name of ['list', 'listTotals', 'listFacets', 'pagination'] as const) {
		Object.defineProperty(own, name, { get: () => store[name], set: (value) => isLatest() && Reflect.set(store, name, value) })
	}
	return createStandIn(store, own)
}

/**
 * Loads a store's list, and follows every other `refreshList` too. It does not use the store's `error`,
 * which not every store has, and which a failed save sets as well.
 */
export function useStoreLoading(getStore: () => CrudStore | null | undefined, onLoaded: () => void) {
	const isLoading = ref(false)
	const failure = shallowRef<ApiError>()
	let latest = 0

	function begin(isSoft: boolean) {
		const turn = ++latest
		const isLatest = () => turn === latest
		if (!isSoft) {
			isLoading.value = true
			failure.value = undefined
		}
		function end(error?: ApiError): void {
			if (isLatest()) {
				isLoading.value = false
				failure.value = error
				if (!error) {
					onLoaded()
				}
			}
		}
		return { isLatest, succeed: () => end(), fail: (error: unknown) => end(toApiError(error)) }
	}

	async function load(): Promise<void> {
		const store = getStore()!
		const { isLatest, succeed, fail } = begin(false)
		try {
			await whileLatest(store, isLatest).refreshList(store._query.search)
			succeed()
		} catch (error) {
			fail(error)
		}
	}

	watch(getStore, (store, before, onCleanup) => {
		if (before) {
			latest++
			isLoading.value = false
			failure.value = undefined
		}
		if (store) {
			onCleanup(store.$onAction(({ name, args, after, onError }) => {
				if (name === 'refreshList' && !isStandInCall(store, name)) {
					// An app that only wants fresh rows does not know what the user has searched for.
					if (args[0] === undefined) {
						args[0] = store._query.search
					}
					store._query.search = args[0]
					const { succeed, fail } = begin(args[1] === true)
					after(succeed)
					onError(fail)
				}
			}, true))
		}
	}, { immediate: true })

	return { isLoading, failure, load }
}
