import type { Component, Ref } from 'vue'
import { ref, shallowRef } from 'vue'

let loaded: Component | undefined

/**
 * Loads NcSelect when a field needs it. It is large, and it needs a package that `require` cannot load,
 * so a static import would break this library in every app's Jest.
 */
export function useSelectComponent(): { component: Ref<Component | undefined>, hasFailed: Ref<boolean> } {
	const component = shallowRef(loaded)
	const hasFailed = ref(false)
	if (!loaded) {
		import('@nextcloud/vue/components/NcSelect').then((module) => {
			loaded = (module.default ?? module) as Component
			component.value = loaded
		}, () => { hasFailed.value = true })
	}
	return { component, hasFailed }
}
