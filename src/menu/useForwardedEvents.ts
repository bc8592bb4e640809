import type { AnyItem } from './entries/types'
import { getCurrentInstance } from 'vue'

export interface NamedAction {
	name: string
	row: AnyItem
}

/** Makes a function, for use while rendering, that gives the listeners which emit a child's events as this component's own. */
export function useForwardedEvents(names: readonly string[], onNamedAction: (action: NamedAction) => void) {
	const owner = getCurrentInstance()!.proxy
	// The menu hands an error to Vue only if nobody listens for it.
	return () => ({
		...Object.fromEntries([...names, ...owner.$listeners.error ? ['error'] : []]
			.map((name) => [name, (payload: unknown) => owner.$emit(name, payload)])),
		'named-action': (action: NamedAction) => {
			// The child has emitted it under its own name too, and that was passed on.
			if (!names.includes(action.name)) {
				onNamedAction(action)
			}
		},
	})
}
