import { getCurrentInstance, nextTick, onBeforeUnmount } from 'vue'

/** What is used of vue-router 3. Each call gives back the function that undoes it. */
interface Router {
	beforeEach(guard: (to: unknown, from: unknown, next: (verdict?: false) => void) => void): () => void
	afterEach(hook: () => void): () => void
}

interface GuardOptions {
	mustAsk: () => boolean
	ask: (tell: (mayLeave: boolean) => void) => void
	close: () => void
}

/** Under vue-router, holds every navigation until the user has said whether the input may go. */
export function useRouterGuard({ mustAsk, ask, close }: GuardOptions): void {
	const router = (getCurrentInstance()!.proxy as { $router?: Partial<Router> }).$router
	// An app's tests may put in a `$router` that has only `push`.
	if (!router?.beforeEach || !router.afterEach) {
		return
	}
	let isToClose = false

	const stopGuarding = router.beforeEach((_to, _from, next) => {
		const isAsked = mustAsk()
		ask((mayLeave) => {
			isToClose = isAsked && mayLeave
			next(mayLeave ? undefined : false)
		})
	})

	// The form outlives a navigation in a view that is kept alive, or of which only a parameter changes.
	const stopWatching = router.afterEach(async () => {
		await nextTick()
		if (isToClose) {
			isToClose = false
			close()
		}
	})

	onBeforeUnmount(() => {
		isToClose = false
		// vue-router runs through its live list of hooks, and would skip the one after a hook that leaves.
		nextTick(() => [stopGuarding, stopWatching].forEach((stop) => stop?.()))
	})
}
