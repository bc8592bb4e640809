import type { AnyItem } from './entries/types'
import { getCurrentInstance } from 'vue'
import { emitEvent, hasListener } from './adapter'

export interface NamedAction {
	name: string
	row: AnyItem
}

/** Makes a function, for use while rendering, that gives the listeners which emit a child's events as this component's own. */
export function useForwardedEvents(names: readonly string[], onNamedAction: (action: NamedAction) => void) {
	const owner = getCurrentInstance()!.proxy!
	const forward = (name: string) => [name, (payload: unknown) => emitEvent(owner, name, payload)] as const

	function onNamed(action: NamedAction): void {
		// The child has emitted it under its own name too, and that was passed on.
		if (!names.includes(action.name)) {
			onNamedAction(action)
		}
	}

	return () => {
		// The menu hands an error to Vue only if nobody listens for it.
		const forwarded = hasListener(owner, 'error') ? [...names, 'error'] : names
		return { ...Object.fromEntries(forwarded.map(forward)), 'named-action': onNamed }
	}
}
