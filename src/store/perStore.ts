import { remember } from '../records/remember'

/** Keeps a private value for each store: one definition serves every Pinia that it is used with. */
export function perStore<Value>(create: () => Value): (store: { $state: object }) => Value {
	// Keyed by the state, because with Vue's devtools an action's `this` is a new proxy of the store on each call.
	const values = new WeakMap<object, Value>()
	return ({ $state }) => remember(values, $state, create)
}
