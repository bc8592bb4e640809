import type { ApiError } from '../../nextcloud/ApiError'
import type { PageCall } from '../pageCall'
import type { CrudStore } from '../types'
import { onScopeDispose, ref, shallowRef } from 'vue'
import { toApiError } from '../../nextcloud/toApiError'
import { PAGE_CALL } from '../pageCall'
import { createStandIn, isStandInCall } from '../standIn'

/** The store as one request may write to it: not at all once a newer one has begun. An app's own `refreshList` may not see to that. */
function whileLatest(store: CrudStore, isLatest: () => boolean, call: PageCall): CrudStore {
	const own = {
		[PAGE_CALL]: call,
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
export function useStoreLoading(store: CrudStore, onLoaded: () => void) {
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

	async function load(call: PageCall): Promise<void> {
		const { isLatest, succeed, fail } = begin(false)
		try {
			await whileLatest(store, isLatest, call).refreshList(store._query.search)
			succeed()
		} catch (error) {
			fail(error)
		}
	}

	const unsubscribe = store.$onAction(({ name, args, after, onError }) => {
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
	}, true)
	onScopeDispose(unsubscribe)

	return { isLoading, failure, load }
}
