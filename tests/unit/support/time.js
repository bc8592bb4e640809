// The clock stands still in these tests (see jest.config.js). These functions move it.

/** Lets Vue, the menu and the dialog finish what they started. */
export const settle = () => jest.advanceTimersByTimeAsync(1)

export async function waitFor(isThere) {
	for (let turns = 0; !isThere(); turns++) {
		if (turns === 2000) {
			throw new Error(`Still waiting for ${isThere}`)
		}
		await settle()
	}
}

/** The browser's Back button. */
export async function goBack() {
	let hasMoved = false
	window.addEventListener('popstate', () => { hasMoved = true }, { once: true })
	history.back()
	await waitFor(() => hasMoved)
	await settle()
}

/** Makes a computer so slow that long work pauses wherever it can. */
export function slowDown() {
	let now = performance.now()
	jest.spyOn(performance, 'now').mockImplementation(() => (now += 1000))
}
