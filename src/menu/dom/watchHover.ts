import type { Teardown } from './listen'
import { onEarlyKey } from './earlyKeys'
import { closest, targetOf } from './elements'
import { combine, delay, FIRST, listen } from './listen'

/** Some apps give the focus to whatever the pointer passes over. That is not the user turning away from the menu. */
export function watchHover() {
	let hovered: Node | undefined
	/** The page's listeners for a move of the pointer are running, or what they have left for Vue's next tick. */
	let isPassing = false
	let cancelEnd: Teardown | undefined

	function notePassing(): void {
		isPassing = true
		cancelEnd?.()
		cancelEnd = delay(() => { isPassing = false }, 0)
	}

	function noteTarget(event: Event): void {
		hovered = targetOf(event) as Node
		notePassing()
	}

	/** Where the focus goes after a click or a key is that input's doing. */
	function forget(): void {
		hovered = undefined
		isPassing = false
	}

	const stopListening = listen(window, {
		pointerover: noteTarget,
		pointermove: noteTarget,
		pointerout: notePassing,
		click: forget,
	}, FIRST)

	return {
		/** Whether the pointer is why this element has taken the focus. A dialog that opens under the pointer takes it for good. */
		hasCaused(focusEvent: Event): boolean {
			const focused = targetOf(focusEvent) as Element
			const isDialog = closest(focused, 'dialog,[role=dialog]') === focused
			return !isDialog && (isPassing || Boolean(hovered && focused.contains(hovered)))
		},
		stop: combine(stopListening, onEarlyKey(forget), () => cancelEnd?.()),
	}
}
