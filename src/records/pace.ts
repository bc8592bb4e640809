/** How long work may hold the page. */
const SLICE_MS = 25

/** Rows between two looks at the clock. */
const BATCH = 250

const PAINT_WAIT_MS = 200

/** A message, because a timer takes a second in a tab that is in the background. */
function nextTask(): Promise<void> {
	return new Promise((resolve) => {
		if (typeof MessageChannel === 'undefined') {
			setTimeout(resolve)
			return
		}
		const { port1, port2 } = new MessageChannel()
		port1.onmessage = () => {
			port1.close()
			resolve()
		}
		port2.postMessage(null)
	})
}

/** Resolves once what has changed is drawn. A tab in the background draws nothing, and is not waited for. */
export function nextPaint(): Promise<void> {
	return new Promise<void>((resolve) => {
		requestAnimationFrame(() => resolve())
		setTimeout(resolve, PAINT_WAIT_MS)
	}).then(nextTask)
}

/** Await it often. It lets the page draw and take input when that is due, and throws once the work is no longer wanted. */
export type Pause = () => Promise<void>

/** Nextcloud allows no worker, so long work shares the page's thread. */
export function createPause(signal?: AbortSignal): Pause {
	let since = performance.now()
	return async () => {
		if (performance.now() - since >= SLICE_MS) {
			await nextTask()
			since = performance.now()
		}
		if (signal?.aborted) {
			throw signal.reason
		}
	}
}

/** Visits each item, with pauses. */
export async function forEachPaced<T>(items: readonly T[], pause: Pause, visit: (item: T, index: number) => void): Promise<void> {
	// A function of its own, because engines optimise a loop poorly where it holds an `await`.
	function visitBatch(start: number): void {
		for (let index = start, end = Math.min(start + BATCH, items.length); index < end; index++) {
			visit(items[index], index)
		}
	}
	for (let start = 0; start < items.length; start += BATCH) {
		visitBatch(start)
		await pause()
	}
}
