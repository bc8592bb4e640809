import type { Ref } from 'vue'
import type { Showing } from './useShowing'
import { nextTick, watch } from 'vue'
import { describeRequest } from '../dom/describeRequest'
import { FIRST, listen } from '../dom/listen'

/** A page may have a menu in every row. */
let menusLeft = 3

/**
 * Does the one-time work of a first opening in idle time, once a pointer or the focus is on the page. The menu shows an entry of its
 * own and goes again within one task, and is inert meanwhile, so that nobody sees, hears or focuses it.
 */
export function planRehearsal(showing: Ref<Showing | null>): void {
	/** A real opening has done that work, and left entries that the next one can use. */
	let hasShown = false

	async function rehearse(): Promise<void> {
		// Twice, since a real opening finds the instance there and changes its entries.
		for (const label of hasShown ? '' : 'AB') {
			if (!showing.value) {
				const own = showing.value = { request: describeRequest({ x: 16, y: 16 }), actions: [{ label, disabled: () => false }] }
				await nextTick()
				// A script may have opened it meanwhile.
				if (showing.value === own) {
					showing.value = null
				}
				await nextTick()
			}
		}
	}

	// Without a screen, as in jsdom, nobody waits for a menu.
	if (screen.height && menusLeft-- > 0) {
		watch(showing, () => { hasShown = true })
		const start = () => {
			stop()
			// Safari does not announce idle time.
			;(window.requestIdleCallback ?? setTimeout)(rehearse)
		}
		const stop = listen(window, { pointermove: start, focusin: start }, FIRST)
	}
}
