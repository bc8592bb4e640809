import type { Teardown } from './listen'
import type { MenuLevel } from './MenuLevel'
import { closest, TEXT_FIELD } from './elements'
import { refocus } from './focus'
import { combine, consume, delay, FIRST, listen } from './listen'

/** Closes the menu when the user turns to something else: a press, a right-click, a scroll or the focus, outside it. */
export function listenForDismissal(root: MenuLevel, origin: Element, closesOnScroll: () => boolean, dismiss: () => void): Teardown {
	/**
	 * `opening`: until the first frame, scrolls and focus changes still belong to what opened the menu.
	 * `right-press`: a right-click has begun outside, which may move the menu rather than close it.
	 */
	let state: 'opening' | 'open' | 'right-press' = 'opening'
	let cancelDismissal: Teardown | undefined
	const frame = requestAnimationFrame(() => { state = state === 'opening' ? 'open' : state })

	const { panel } = root
	const isInside = ({ target }: Event) => target instanceof Node && panel.contains(target)
	// A menu button closes its own menu on click. Closing on the press would make that click open it again.
	const isOnButton = ({ target }: Event) => closest(target, '[aria-haspopup][aria-expanded=true]')?.contains(origin)

	return combine(
		() => cancelAnimationFrame(frame),
		() => cancelDismissal?.(),
		listen(window, {
			pointerdown(event) {
				if (isInside(event) || isOnButton(event)) {
					state = 'open'
				} else if (event.button === 2 || event.ctrlKey) {
					// Ctrl+click is a right-click on macOS.
					state = 'right-press'
				} else {
					dismiss()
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
				} else if (!closest(event.target, TEXT_FIELD)) {
					consume(event)
				}
			},
			focusin(event) {
				if (!isInside(event) && state === 'opening') {
					refocus(root)
				} else if (!isInside(event) && state === 'open' && !isOnButton(event)) {
					dismiss()
				}
			},
			scroll(event) {
				if (closesOnScroll() && !isInside(event) && !(state === 'opening' && event.isTrusted)) {
					dismiss()
				}
			},
			blur(event) {
				// A press in a frame reaches this page only as a loss of focus.
				if (event.target === window && document.activeElement instanceof HTMLIFrameElement) {
					dismiss()
				}
			},
		}, FIRST),
	)
}
