import type { Point } from './isAimingAt'
import { activeElement, closest, MENU, targetOf } from './elements'

export type Input = 'mouse' | 'touch' | 'keyboard'

/** Where a menu opens: at an event, at a point in the window, or under a button. */
export interface MenuPosition {
	/** A right-click, an ordinary click or a key press. */
	event?: Event
	x?: number
	y?: number
	/** A button to hang the menu from, in place of the pointer. It gets the focus back. */
	anchor?: Element
}

export interface MenuRequest {
	input: Input
	/** The element that the user acted on. */
	origin: Element
	/** The element that has the menu: the button, or the one whose listener asked for it. */
	row?: Element
	/** `false` for a bare point, whose origin is only what had the focus. */
	isOnOrigin: boolean
	/** Without a point, the menu opens under the origin. */
	point?: Point
	anchor?: Element
}

function pointOf(event: Partial<PointerEvent> | undefined): Point | undefined {
	const { clientX: x = 0, clientY: y = 0, button, detail } = event ?? {}
	// From a key, Chromium sends the element's middle with button -1, and every browser clicks with detail 0.
	const isFromKey = button === -1 || (event?.isTrusted && event.type === 'click' && !detail)
	return !isFromKey && (x || y || button === 2) ? { x, y } : undefined
}

const pointerOf = (event?: Partial<PointerEvent>): Input => event?.pointerType === 'touch' ? 'touch' : 'mouse'

const isOnPage = (target: unknown): target is Element => target instanceof Element && !closest(target, MENU)

export function describeRequest({ event, x, y, anchor }: MenuPosition): MenuRequest {
	const point = Number.isFinite(x) && Number.isFinite(y) ? { x: x!, y: y! } : pointOf(event)
	const origin = [anchor, event && targetOf(event), activeElement()].find(isOnPage)
	return {
		input: point ? pointerOf(event) : 'keyboard',
		origin: origin ?? document.body,
		row: [anchor, event?.currentTarget].find(isOnPage),
		isOnOrigin: !point || Boolean(event),
		point: anchor ? undefined : point,
		anchor,
	}
}
