import type { Listeners, Teardown } from './listen'
import type { MenuLevel } from './MenuLevel'
import { activeElement, closest, MENU, targetOf, TEXT_FIELD } from './elements'
import { refocus } from './focus'
import { combine, consume, delay, FIRST, listen, listenAround } from './listen'
import { swallowPress } from './swallowRest'
import { watchHover } from './watchHover'

const isOuterFrame = (element: Element | null) => element instanceof HTMLIFrameElement && !closest(element, MENU)

interface Menu {
	isOpen(): boolean
	dismiss(): void
}

/** Closes the menu when the user turns to something else: a press, a right-click or the focus outside it, or another page. */
export function listenForDismissal(root: MenuLevel, origin: Element, { isOpen, dismiss }: Menu): Teardown {
	/** Until the first frame, or a choice that comes sooner, focus changes still belong to what opened the menu. */
	let isOpening = true
	/** A press has begun outside. As a right-click, it may move the menu rather than close it. */
	let isPressed = false
	let cancelDismissal: Teardown | undefined
	const hover = watchHover()
	requestAnimationFrame(() => { isOpening = false })

	const isInside = (event: Event) => closest(targetOf(event), MENU)
	// A menu button closes its own menu on click. Closing on the press would make that click open it again.
	const isOnButton = (event: Event) => closest(targetOf(event), '[aria-haspopup][aria-expanded=true]')?.contains(origin)

	const listeners: Listeners = {
		pointerdown(event) {
			isPressed = !isInside(event) && !isOnButton(event)
			if (isPressed && event.button !== 2) {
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
		click(event) {
			if (isInside(event)) {
				isOpening = false
			}
			if (isPressed) {
				dismiss()
			}
		},
		contextmenu(event) {
			if (!isInside(event)) {
				// If the event moves the menu, these listeners are torn down first.
				isPressed = true
				cancelDismissal?.()
				cancelDismissal = delay(dismiss, 0)
			} else if (!closest(targetOf(event), TEXT_FIELD)) {
				consume(event)
			}
		},
		blur(event) {
			// A press in another origin's frame reaches this page only as a loss of focus.
			if (event.target === window) {
				// Firefox names the frame only afterwards.
				cancelDismissal?.()
				cancelDismissal = delay(() => isOuterFrame(activeElement()) && dismiss(), 0)
			}
		},
		popstate: dismiss,
		// The browser may bring the page back as it was left.
		pagehide: dismiss,
	}

	return combine(
		() => cancelDismissal?.(),
		hover.stop,
		listenAround(root.panel, {
			focusin(event) {
				if (isInside(event) || isPressed || !isOpen()) {
					return
				}
				if (isOpening || hover.hasCaused(event)) {
					refocus(root)
				} else if (!isOnButton(event)) {
					dismiss()
				}
			},
		}),
		listen(window, listeners, FIRST),
		// A window lists its frames.
		...Array.from(window as unknown as ArrayLike<Window>, (frame) => {
			try {
				return isOuterFrame(frame.frameElement) ? listen(frame.document, listeners, FIRST) : undefined
			} catch {
				// It is of another origin.
				return undefined
			}
		}),
	)
}
