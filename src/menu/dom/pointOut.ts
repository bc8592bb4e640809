import type { Teardown } from './listen'
import { activeElement } from './elements'
import { delay } from './listen'

/** For Orca to get there, also while it is busy. */
const POINTING_MS = 1000

/**
 * Leads Orca to an element, while the focus stays where it is: Orca follows an active descendant as it does the focus.
 * The focused element must have a role that can have one.
 */
export function pointOut(element: Element, afterwards?: () => void): Teardown {
	const focused = activeElement()!
	const pointAt = (ariaActiveDescendantElement: Element | null) => Object.assign(focused, { ariaActiveDescendantElement })
	pointAt(element)
	const cancel = delay(() => {
		pointAt(null)
		afterwards?.()
	}, POINTING_MS)

	return () => {
		cancel()
		pointAt(null)
	}
}
