// The menu closes halfway through a gesture. The other half must not reach the page that was under it.
import { consume, delay, FIRST, listen } from './listen'

/** The longest that desktops allow between two clicks by default, and longer than a key stays down. */
const GESTURE_MS = 500

export function swallowSecondClick(): void {
	const swallow = (event: MouseEvent) => event.detail > 1 ? consume(event) : stop()
	const stop = listen(window, { mousedown: swallow, click: swallow, dblclick: swallow }, FIRST)
	delay(stop, GESTURE_MS)
}

/** floating-vue closes a surrounding popover on Escape's release, and Firefox clicks the focused button on Space's. */
export function swallowRelease(key: string): void {
	const stop = listen(window, {
		keyup(event) {
			if (event.key === key) {
				consume(event)
				stop()
			}
		},
	}, FIRST)
	delay(stop, GESTURE_MS)
}
