import type { Teardown } from './listen'
import type { MenuLevel } from './MenuLevel'
import { activeElement, closest, MENU, targetOf, TEXT_FIELD } from './elements'
import { refocus } from './focus'
import { combine, consume, delay, FIRST, listen, listenAround } from './listen'
import { swallowPress } from './swallowRest'

/** Closes the menu when the user turns to something else: a press, a right-click or the focus outside it, or another page. */
export function listenForDismissal(root: MenuLevel, origin: Element, dismiss: () => void): Teardown {
	/**
	 * `opening`: until the first frame, focus changes still belong to what opened the menu.
	 * `right-press`: a right-click has begun outside, which may move the menu rather than close it.
	 */
	let state: 'opening' | 'open' | 'right-press' = 'opening'
	let cancelDismissal: Teardown | undefined
	requestAnimationFrame(() => { state = state === 'opening' ? 'open' : state })

	const isInside = (event: Event) => closest(targetOf(event), MENU)
	// A menu button closes its own menu on click. Closing on the press would make that click open it again.
	const isOnButton = (event: Event) => closest(targetOf(event), '[aria-haspopup][aria-expanded=true]')?.contains(origin)

	return combine(
		() => cancelDismissal?.(),
		listenAround(root.panel, {
			focusin(event) {
				if (!isInside(event) && state === 'opening') {
					refocus(root)
				} else if (!isInside(event) && state === 'open' && !isOnButton(event)) {
					dismiss()
				}
			},
		}),
		listen(window, {
			pointerdown(event) {
				if (isInside(event) || isOnButton(event)) {
					state = 'open'
					return
				}
				state = 'right-press'
				if (event.button !== 2) {
					// Like a right-click, a press on another menu's button asks for that menu instead.
					if (!closest(targetOf(event), '[aria-haspopup=menu]')) {
						swallowPress(event)
					}
					// Ctrl+click is a right-click on macOS. Elsewhere, its click closes the menu.
					if (!event.ctrlKey) {
						dismiss()
					}
				}
			},
			click() {
				if (state === 'right-press') {
					dismiss()
				}
			},
			contextmenu(event) {
				if (!isInside(event)) {
					// If the event moves the menu, these listeners are torn down first.
					state = 'right-press'
					cancelDismissal?.()
					cancelDismissal = delay(dismiss, 0)
				} else if (!closest(targetOf(event), TEXT_FIELD)) {
					consume(event)
				}
			},
			blur(event) {
				// A press in a frame reaches this page only as a loss of focus.
				if (event.target === window) {
					// Firefox names the frame only afterwards.
					cancelDismissal?.()
					cancelDismissal = delay(() => activeElement() instanceof HTMLIFrameElement && dismiss(), 0)
				}
			},
			popstate: dismiss,
			// The browser may bring the page back as it was left.
			pagehide: dismiss,
		}, FIRST),
	)
}
