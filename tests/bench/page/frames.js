const GIVE_UP_MS = 60_000

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve))

/** Resolves once the next frame in which `isDone` holds has been painted. */
export async function paintedFrame(isDone = () => true) {
	const deadline = performance.now() + GIVE_UP_MS
	do {
		if (performance.now() > deadline) {
			throw new Error(`No frame showed the result: ${isDone}`)
		}
		await nextFrame()
	} while (!isDone())
	return new Promise((resolve) => {
		const { port1, port2 } = new MessageChannel()
		port1.onmessage = () => resolve(performance.now())
		port2.postMessage(null)
	})
}

export async function time(act, isDone) {
	const start = performance.now()
	act()
	return await paintedFrame(isDone) - start
}
