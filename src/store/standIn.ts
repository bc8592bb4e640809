import type { CrudStore, Untyped } from './types'

type Action = (this: unknown, ...parameters: unknown[]) => unknown

/** The call that is on its way through Pinia. With Vue's devtools, Pinia does not hand on the `this` of a call. */
let passing: { id: string, name: string | symbol, standIn: object } | undefined

/** For `$onAction`: whether the action that is about to run has a stand-in as its `this`. */
export const isStandInCall = ({ $id }: { $id: string }, name: string): boolean => passing?.id === $id && passing.name === name

/** Wraps a store's actions, so that a stand-in reaches them. */
export function acceptStandIns(id: string, actions: Record<string, Action>): Record<string, Action> {
	return Object.fromEntries(Object.entries(actions).map(([name, action]) => [name, function(this: unknown, ...parameters: unknown[]) {
		if (!isStandInCall({ $id: id }, name)) {
			return action.apply(this, parameters)
		}
		const { standIn } = passing!
		passing = undefined
		return action.apply(standIn, parameters)
	}]))
}

/**
 * The store, with the members of `own` in place of its own. An action that is called on it has it as `this`,
 * so even an app's replacement of `save` can run without listing again, while other callers meet the store as it is.
 */
export function createStandIn(store: CrudStore, own: Record<string | symbol, Untyped>): CrudStore {
	const standIn: CrudStore = new Proxy(store, {
		get(_, name) {
			if (Object.hasOwn(own, name)) {
				return Reflect.get(own, name)
			}
			const member = Reflect.get(store, name)
			return typeof member !== 'function'
				? member
				: (...parameters: unknown[]) => {
					passing = { id: store.$id, name, standIn }
					try {
						return member.apply(store, parameters)
					} finally {
						passing = undefined
					}
				}
		},
		set: (_, name, value) => Reflect.set(Object.hasOwn(own, name) ? own : store, name, value),
	})
	return standIn
}
