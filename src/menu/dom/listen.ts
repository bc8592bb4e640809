import { lineOf } from './elements'

export type Teardown = () => void

export type Listeners = { [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void }

/** On `window`, this hears an event before the page's own listeners, dialogs and focus traps do. */
export const FIRST = { capture: true }

type OwnListeners = Record<`cn-${string}`, EventListener>

export function listen(target: EventTarget, listeners: Listeners | OwnListeners, options?: AddEventListenerOptions): Teardown {
	const pairs = Object.entries(listeners) as [string, EventListener][]
	pairs.forEach(([type, listener]) => target.addEventListener(type, listener, options))
	return () => pairs.forEach(([type, listener]) => target.removeEventListener(type, listener, options))
}

/** Listens first, on the window and on the shadow roots around `node`, which keep scrolls and focus changes to themselves. */
export function listenAround(node: Node, listeners: Listeners): Teardown {
	const shadowRoots = lineOf(node).filter((each) => each instanceof ShadowRoot)
	return combine(...[window, ...shadowRoots].map((root) => listen(root, listeners, FIRST)))
}

export function delay(callback: () => void, milliseconds: number): Teardown {
	const timer = setTimeout(callback, milliseconds)
	return () => clearTimeout(timer)
}

export function combine(...teardowns: (Teardown | undefined)[]): Teardown {
	return () => teardowns.forEach((teardown) => teardown?.())
}

export const conceal = (event: Event): void => event.stopImmediatePropagation()

/** Ends an event here: no default action, no other listener. */
export function consume(event: Event): void {
	if (event.cancelable) {
		event.preventDefault()
	}
	conceal(event)
}
