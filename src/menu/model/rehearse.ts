import type { Ref } from 'vue'
import type { Rehearsal, Showing } from './types'
import { nextTick, watch } from 'vue'
import { describeRequest } from '../dom/describeRequest'
import { FIRST, listen } from '../dom/listen'
import { hasScreen, whenIdle } from '../dom/screen'

/** A page may have a menu in every row. */
let rehearsalsLeft = 3

async function showAndHide(showing: Ref<Showing | null>, label: string): Promise<void> {
	if (showing.value) {
		return
	}
	const rehearsal: Rehearsal = {
		kind: 'rehearsal',
		request: describeRequest({ x: 16, y: 16 }),
		actions: [{ label, disabled: () => false }],
	}
	showing.value = rehearsal
	await nextTick()
	// A script may have opened the menu meanwhile.
	if (showing.value === rehearsal) {
		showing.value = null
	}
	await nextTick()
}

/**
 * Does the one-time work of a first opening in idle time, once a pointer or the focus is on the page. The menu shows an entry of its
 * own and goes again within one task, and is inert meanwhile, so that nobody sees, hears or focuses it.
 */
export function planRehearsal(showing: Ref<Showing | null>): void {
	if (!hasScreen() || rehearsalsLeft === 0) {
		return
	}
	rehearsalsLeft--

	/** A real opening has done that work, and left entries that the next one can use. */
	let hasOpened = false
	watch(showing, () => { hasOpened = true })

	async function rehearse(): Promise<void> {
		if (!hasOpened) {
			await showAndHide(showing, 'A')
			// A real opening finds the instance there and changes its entries, which is other code.
			await showAndHide(showing, 'B')
		}
	}

	function start(): void {
		stopWaiting()
		whenIdle(rehearse)
	}
	const stopWaiting = listen(window, { pointermove: start, focusin: start }, FIRST)
}
