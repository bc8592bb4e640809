// Orca says nothing of a focus that arrives while the element it was last on is gone, as after closing a menu or loading a submenu.
// So the focus first stops on a relay, which takes that silence, and reaches its target in an update in which nothing is removed.
import { onEarlyKey } from './earlyKeys'
import { activeElement } from './elements'
import { combine, conceal, delay, FIRST, listen } from './listen'
import { afterPaint, hasScreen } from './screen'

/** For Orca to see the focus on the relay. A key or a press ends the stop sooner. */
const STOP_MS = 150
/** For Orca to catch up. The relay must outlive the move that follows it. */
const RELAY_LIFE_MS = 5000

/** Other screen readers have no such fault. */
export function mayHaveOrca(): boolean {
	return hasScreen() && /Linux|BSD/.test(navigator.platform) && !navigator.userAgent.includes('Android')
}

let endStop: (() => void) | undefined

/** Whether the focus is on its way. A key that is pressed meanwhile is sent again, to where the focus lands. */
export const isRelaying = (): boolean => Boolean(endStop)

function sendAgain(event: KeyboardEvent): void {
	conceal(event)
	if (activeElement()?.dispatchEvent(new KeyboardEvent(event.type, event)) === false) {
		event.preventDefault()
	}
}

function focusNewRelay(parent: Element): HTMLElement {
	const relay = document.createElement('span')
	relay.tabIndex = -1
	relay.style.cssText = 'position: fixed; top: 0; opacity: 0'
	parent.append(relay)
	delay(() => relay.remove(), RELAY_LIFE_MS)
	// A focus trap would pull the focus back at once.
	const stopConcealing = listen(window, { focusin: conceal }, FIRST)
	relay.focus({ preventScroll: true })
	stopConcealing()
	return relay
}

/**
 * Focuses an empty element in `parent` for a moment, and then calls `land` with it, unless something else has taken the focus.
 * Without Orca, it lands at once and with no relay.
 */
export function relayFocus(parent: Element, land: (relay?: HTMLElement) => void): void {
	endStop?.()
	const relay = mayHaveOrca() ? focusNewRelay(parent) : undefined
	if (activeElement() !== relay) {
		land()
		return
	}

	function end(): void {
		if (endStop === end) {
			endStop = undefined
			stopListening()
			if (activeElement() === relay) {
				land(relay)
			}
		}
	}

	function onKey(event: KeyboardEvent): void {
		end()
		sendAgain(event)
	}

	const stopListening = combine(listen(window, { pointerdown: end }, FIRST), onEarlyKey(onKey))
	endStop = end
	afterPaint(() => delay(end, STOP_MS))
}
