import type { Placement, ReferenceElement } from '@floating-ui/dom'
import type { MenuRequest } from './describeRequest'
import type { Teardown } from './listen'
import { computePosition, flip, shift } from '@floating-ui/dom'
import { combine, listen } from './listen'
import { readPosition, writePosition } from './positionProperties'

export type Side = 'left' | 'right'

/** Kept free at the window's edges. The style sheet limits a panel's size by the same. */
const EDGE_PX = 8
/** A panel's padding: a submenu's first entry lines up with its parent entry. */
const PADDING_PX = 4

/** Only the window limits a menu, not the scrolling boxes that it stands in. */
const WINDOW = { boundary: [], padding: EDGE_PX }

const opposite = (side: Side): Side => side === 'left' ? 'right' : 'left'

/** Where reading leads: menus and submenus open that way. */
export const endSide = (element: Element): Side => getComputedStyle(element).direction === 'rtl' ? 'left' : 'right'

function at(x: number, y: number): ReferenceElement {
	return { getBoundingClientRect: () => ({ x, y, left: x, right: x, top: y, bottom: y, width: 0, height: 0 }) }
}

/** Whether the panel's top left corner is at the reference already, and all of it is in view. That holds for most menus. */
function isInPlace(panel: HTMLElement, reference: ReferenceElement): boolean {
	const { x, y, right, bottom } = panel.getBoundingClientRect()
	const wanted = reference.getBoundingClientRect()
	// Only jsdom has none, and there nothing is in view.
	const { width, height } = window.visualViewport ?? wanted
	return x === wanted.x && y === wanted.y && Math.min(x, y, width - right, height - bottom) > EDGE_PX
}

/** Uses the first placement that fits, and shifts the panel into the window when none does. */
async function place(panel: HTMLElement, reference: ReferenceElement, placements: Placement[], crossAxis = true): Promise<void> {
	const [placement, ...fallbackPlacements] = placements
	if (placement !== 'right-start' || !isInPlace(panel, reference)) {
		const middleware = [
			fallbackPlacements.length > 0 && flip({ ...WINDOW, fallbackPlacements, crossAxis }),
			shift({ ...WINDOW, crossAxis: true }),
		]
		writePosition(panel, await computePosition(reference, panel, { strategy: 'fixed', placement, middleware }))
	}
	markOverflow(panel)
}

export function placeMenu(panel: HTMLElement, { origin, anchor, ...request }: MenuRequest): Promise<void> {
	// An origin that a render has replaced has no place any more; the menu keeps its own.
	const point = request.point ?? (!origin.isConnected && readPosition(panel))
	if (point) {
		const side = endSide(panel)
		const corners: Placement[] = [`${side}-start`, `${side}-end`, `${opposite(side)}-start`, `${opposite(side)}-end`]
		return place(panel, at(point.x || 0, point.y || 0), corners)
	}
	const rectangle = origin.getBoundingClientRect()
	const reference = { getBoundingClientRect: () => rectangle }
	if (anchor) {
		return place(panel, reference, ['bottom-end', 'bottom-start', 'top-end', 'top-start'])
	}
	// A row's menu never flips to the row's other end, which may be a window away.
	return place(panel, reference, ['bottom-start', 'top-start'], false)
}

/** The side of its parent that a submenu fits on, if any. */
export function sideWithRoom(parent: Pick<DOMRect, Side>, width: number, windowWidth: number, preferred: Side): Side | undefined {
	const room = { left: parent.left, right: windowWidth - parent.right }
	return [preferred, opposite(preferred)].find((side) => room[side] - EDGE_PX >= width)
}

export function placeBeside(panel: HTMLElement, parent: DOMRect, trigger: Element, side: Side): Promise<void> {
	return place(panel, at(parent[side], trigger.getBoundingClientRect().top - PADDING_PX), [`${side}-start`])
}

export function placeOver(panel: HTMLElement, parent: DOMRect): Promise<void> {
	const side = endSide(panel)
	return place(panel, at(parent[opposite(side)], parent.top), [`${side}-start`])
}

/** Marks the edges past which a panel has more to scroll to, since scroll bars are often hidden. */
function markOverflow(panel: HTMLElement): void {
	panel.toggleAttribute('data-before', panel.scrollTop > PADDING_PX)
	panel.toggleAttribute('data-after', panel.scrollHeight - panel.clientHeight - panel.scrollTop > PADDING_PX)
}

/** Calls back in the next frame, and when the window or the panel changes size. A panel that leaves the page shrinks to nothing. */
export function watchSize(panel: HTMLElement, onChange: () => void): Teardown {
	const observer = window.ResizeObserver && new ResizeObserver(onChange)
	// Its content can grow inside a panel that is already as high as the window.
	;[panel, ...panel.children].forEach((element) => observer?.observe(element))
	return combine(() => observer?.disconnect(), listen(window, { resize: onChange }), listen(panel, { scroll: () => markOverflow(panel) }))
}
