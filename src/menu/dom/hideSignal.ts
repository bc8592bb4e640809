// A DOM event rather than a variable, since each app on a page bundles its own copy of the library.
import type { Teardown } from './listen'
import { listen } from './listen'

/** `replaced`: the user opened another menu. `hidden`: the program asked. */
export type HideReason = 'replaced' | 'hidden'

const HIDE = 'cn-context-menu:hide'

export function signalHide(reason: HideReason): void {
	document.dispatchEvent(new CustomEvent(HIDE, { detail: reason }))
}

export function onHideSignal(callback: (reason: HideReason) => void): Teardown {
	return listen(document, { [HIDE]: (event: Event) => callback((event as CustomEvent<HideReason>).detail) })
}
