// The menu closes halfway through a gesture. The other half must not reach the page that was under it.
import { targetOf } from './elements'
import { conceal, consume, delay, FIRST, listen } from './listen'

/** The longest that desktops allow between two clicks by default, and longer than a key stays down. */
const GESTURE_MS = 500

/** Keeps a press from the page, up to its click. A finger may still scroll, and a right-click or a long press still open a menu. */
export function swallowPress(down: PointerEvent): void {
	const target = targetOf(down)
	let isDone = false
	function click(event: MouseEvent): void {
		// A click that a script makes meanwhile has no `detail`.
		if (!isDone && (event.detail || targetOf(event) === target)) {
			isDone = true
			consume(event)
		}
	}
	function lift(event: Event): void {
		conceal(event)
		delay(stop, GESTURE_MS)
	}
	conceal(down)
	// The window, or a frame's document.
	const stop = listen(down.currentTarget!, {
		touchstart: conceal,
		touchend: conceal,
		mousedown: consume,
		mouseup: consume,
		pointerup: lift,
		pointercancel: lift,
		click,
		auxclick: click,
		pointerdown: (event) => event === down || stop(),
		keydown: (event) => event.repeat || stop(),
		contextmenu: () => stop(),
	}, FIRST)
}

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
