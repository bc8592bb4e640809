/** Leaves the browser some of its six connections to a server. */
const PARALLEL_REQUESTS = 4

export interface Outcome<T> {
	done: T[]
	failed: { item: T, error: unknown }[]
	/** Not begun, because the run was stopped. */
	skipped: T[]
}

export interface RunOptions {
	/** Begins no further item. Those under way are awaited, so the outcome is exact. */
	signal?: AbortSignal
	/** Gets the number of items that have ended, either way. */
	onProgress?: (count: number) => void
}

/** Runs a request for every item, a few at a time and past any failure. The outcome keeps the items' order. */
export async function runEach<T>(items: readonly T[], run: (item: T) => Promise<unknown>, options: RunOptions = {}): Promise<Outcome<T>> {
	const { signal, onProgress } = options
	const errors = new Map<number, unknown>()
	let begun = 0
	let ended = 0

	async function work(): Promise<void> {
		while (begun < items.length && !signal?.aborted) {
			const index = begun++
			try {
				await run(items[index])
			} catch (error) {
				errors.set(index, error)
			}
			ended++
			onProgress?.(ended)
		}
	}
	await Promise.all(Array.from({ length: PARALLEL_REQUESTS }, work))

	return {
		done: items.slice(0, begun).filter((_, index) => !errors.has(index)),
		failed: [...errors].sort(([a], [b]) => a - b).map(([index, error]) => ({ item: items[index], error })),
		skipped: items.slice(begun),
	}
}
