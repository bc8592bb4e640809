import { closest, PANEL, targetOf, TEXT_FIELD } from './elements'
import { listen } from './listen'
import { swallowSecondClick } from './swallowRest'

const stop = (event: Event) => event.stopPropagation()

/** `overscroll-behavior` only holds for a panel that has something to scroll. */
function holdPageStill(event: WheelEvent | TouchEvent): void {
	// Ctrl+wheel zooms.
	if (event.ctrlKey || !event.cancelable) {
		return
	}
	const panel = closest(event.target, PANEL)
	for (let box = event.target as Element | null; box && panel?.contains(box); box = box.parentElement) {
		if (box.scrollHeight > box.clientHeight && /auto|scroll/.test(getComputedStyle(box).overflowY)) {
			return
		}
	}
	event.preventDefault()
}

/**
 * The menu may stand inside a row. What happens in it is not meant for that row, nor for the page's scroll position.
 * There is no teardown: the click that closes the menu is still on its way up when Vue takes it away.
 */
export function containEvents(host: HTMLElement): void {
	listen(host, {
		click(event) {
			stop(event)
			if (!host.isConnected) {
				swallowSecondClick()
			}
		},
		dblclick: stop,
		mousedown(event) {
			stop(event)
			// A press on a panel's padding would focus the row or the dialog around the menu.
			if (event.target === closest(event.target, PANEL)) {
				event.preventDefault()
			}
		},
		pointerdown: stop,
		contextmenu: stop,
		keydown(event) {
			// The menu has taken its own keys by now. The others are the app's, unless they edit a field in the menu.
			const isShortcut = event.ctrlKey || event.metaKey || event.altKey || /^F\d/.test(event.key)
			if (!isShortcut && closest(targetOf(event), `${TEXT_FIELD},select`)) {
				stop(event)
			}
		},
	})
	listen(host, { wheel: holdPageStill, touchmove: holdPageStill }, { passive: false })
}
