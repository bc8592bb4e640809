import type Vue from 'vue'

/** Hands an error to `errorCaptured` hooks and `Vue.config.errorHandler`. Vue 2 only does that for code it calls itself. */
export function reportError(vm: Vue, error: unknown): void {
	vm.$once('menu-entry', () => { throw error })
	vm.$emit('menu-entry')
}
