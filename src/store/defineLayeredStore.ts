import type { StoreDefinition, StoreGeneric } from 'pinia'
import type { CrudPlugin } from './types'
import { defineStore } from 'pinia'
import { effectScope } from 'vue'
import { acceptStandIns } from './standIn'

function runSetups(store: StoreGeneric, layers: readonly CrudPlugin[]): void {
	// In a scope of its own: otherwise watchers and subscriptions end with the component that first used the store.
	const scope = effectScope(true)
	const dispose = store.$dispose
	store.$dispose = () => {
		scope.stop()
		dispose()
	}
	scope.run(() => layers.forEach((layer) => layer.setup?.(store)))
}

/** One Pinia store from layers of state, getters and actions, of which the later wins. */
export function defineLayeredStore(name: string, layers: readonly CrudPlugin[]): StoreDefinition {
	const useStore: StoreDefinition = defineStore(name, {
		state: () => Object.assign({}, ...layers.map((layer) => layer.state?.())),
		getters: Object.assign({}, ...layers.map((layer) => layer.getters)),
		actions: acceptStandIns(name, Object.assign({}, ...layers.map((layer) => layer.actions))),
	})
	const ready = new WeakSet<StoreGeneric>()

	// A proxy keeps the properties that `mapStores` and hot reloading read from the function.
	return new Proxy(useStore, {
		apply(target, _, parameters: Parameters<StoreDefinition>) {
			const store = target(...parameters)
			if (!ready.has(store)) {
				ready.add(store)
				runSetups(store, layers)
			}
			return store
		},
	})
}
