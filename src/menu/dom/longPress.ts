import type { Teardown } from './listen'
import { hasRightClickMenus } from '../../nextcloud/settings'
import { onEarlyKey } from './earlyKeys'
import { closest, MENU, targetOf, TEXT_FIELD } from './elements'
import { combine, consume, delay, FIRST, listen } from './listen'

function followPress(down: PointerEvent): Teardown {
	const HOLD_MS = 500
	const TOLERANCE_PX = 10
	/** How long after the lift a browser may still send its click, or on Windows its `contextmenu`. */
	const AFTER_LIFT_MS = 400
	const { clientX, clientY, pointerType } = down
	const target = targetOf(down)
	/** This press's `contextmenu` event, the browser's or ours. Whoever opens a menu prevents it. */
	let request: Event | undefined
	let cancelEnd: Teardown | undefined

	const cancelHold = delay(() => {
		const event = new MouseEvent('contextmenu', { bubbles: true, cancelable: true, composed: true, clientX, clientY })
		request = Object.assign(event, { pointerType })
		target?.dispatchEvent(event)
	}, HOLD_MS)

	function consumeOnceOpen(event: Event): void {
		if (request?.defaultPrevented) {
			consume(event)
		}
	}

	function lift(): void {
		cancelHold()
		cancelEnd?.()
		cancelEnd = delay(stop, AFTER_LIFT_MS)
	}

	const stop: Teardown = combine(cancelHold, () => cancelEnd?.(), onEarlyKey(() => stop()), listen(window, {
		pointermove(event) {
			if (Math.hypot(event.clientX - clientX, event.clientY - clientY) > TOLERANCE_PX) {
				cancelHold()
			}
		},
		contextmenu(event) {
			cancelHold()
			if (event !== request && request?.defaultPrevented) {
				consume(event)
			} else {
				request = event
			}
		},
		touchend(event) {
			// Only the click is unwanted; the page's own gesture code still needs to hear the touch end.
			if (request?.defaultPrevented && event.cancelable) {
				event.preventDefault()
			}
		},
		pointerup: lift,
		pointercancel: lift,
		selectstart: consumeOnceOpen,
		mousedown: consumeOnceOpen,
		click: consumeOnceOpen,
	}, FIRST))
	return stop
}

/** Turns a long press into one `contextmenu` event, which iOS Safari never sends, and keeps the lift from clicking. */
export function listenForLongPress(): Teardown {
	let stopPress: Teardown | undefined
	return combine(() => stopPress?.(), listen(window, {
		pointerdown(event) {
			// A second finger ends the first one's press, and starts none.
			stopPress?.()
			const isPress = ['touch', 'pen'].includes(event.pointerType) && event.isPrimary && !event.button
			const mayOpenMenu = isPress && !closest(targetOf(event), `${MENU},${TEXT_FIELD}`) && hasRightClickMenus()
			stopPress = mayOpenMenu ? followPress(event) : undefined
		},
	}, FIRST))
}
