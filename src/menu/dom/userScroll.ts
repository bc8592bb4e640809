import type { MenuRequest } from './describeRequest'
import type { Teardown } from './listen'
import { lineOf } from './elements'
import { listen, listenAround } from './listen'

let lastWheelAt = -Infinity
let wheelStartedAt = 0

/** Notes when each turn of the wheel begins, which may be before a menu opens. */
export function followWheel(): Teardown {
	/** A longer pause between two wheel events starts a new gesture. A touchpad's coasting has none. */
	const WHEEL_PAUSE_MS = 150
	return listen(window, {
		wheel({ timeStamp }) {
			if (timeStamp - lastWheelAt > WHEEL_PAUSE_MS) {
				wheelStartedAt = timeStamp
			}
			lastWheelAt = timeStamp
		},
	}, { capture: true, passive: true })
}

/** Calls back when scrolling that the user starts from now on moves the origin. Dragging a scroll bar is a press, not a scroll. */
export function onUserScroll(panel: HTMLElement, request: MenuRequest, callback: () => void): Teardown {
	/** How long after the user's input a scroll still counts as its result. */
	const RESULT_MS = 500
	const { origin, isOnOrigin } = request
	const earlierWheel = wheelStartedAt
	const measure = () => JSON.stringify(origin.getBoundingClientRect())
	let place = measure()
	let input: { path: EventTarget[], timeStamp: number } | undefined

	function note(event: Event): void {
		input = { path: event.composedPath(), timeStamp: event.timeStamp }
	}

	/** A fixed or sticky row stays where it is. Empty space in a list has the list itself as its origin. */
	function hasMovedOrigin({ target }: Event): boolean {
		const before = place
		place = measure()
		return place !== before || target === origin || !isOnOrigin || !origin.isConnected
	}

	function isByUser({ target, timeStamp }: Event): boolean {
		return input !== undefined && input.path.includes(target!) && !input.path.includes(panel) && timeStamp - input.timeStamp < RESULT_MS
	}

	return listenAround(origin, {
		wheel(event) {
			if (wheelStartedAt !== earlierWheel) {
				note(event)
			}
		},
		// Any other finger starts with a press.
		...request.input === 'touch' && { touchmove: note },
		scroll(event) {
			// An app's test stands in for the user with an event of its own.
			const isAroundOrigin = [window, ...lineOf(origin)].includes(event.target as Node)
			if (event.isTrusted ? hasMovedOrigin(event) && isByUser(event) : isAroundOrigin) {
				callback()
			}
		},
	})
}
