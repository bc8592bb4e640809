const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve))

/** Resolves once the next frame in which `isDone` holds has been painted. */
export async function paintedFrame(isDone = () => true) {
	do {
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
