/** jsdom, where apps run their tests, has no screen: no layout, no frames, and nobody who waits. */
export const hasScreen = (): boolean => screen.height > 0

export function afterPaint(callback: () => void): void {
	if (hasScreen()) {
		requestAnimationFrame(() => setTimeout(callback))
	} else {
		callback()
	}
}

export function whenIdle(callback: () => void): void {
	// Safari does not announce idle time.
	const schedule = window.requestIdleCallback ?? setTimeout
	schedule(callback)
}
