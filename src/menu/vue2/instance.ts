import type { Instance } from '../adapterTypes'
import type { Teardown } from '../dom/listen'

/** Emits an event whose name is only known at run time. */
export function emitEvent(instance: Instance, name: string, payload: unknown): void {
	instance.$emit(name, payload)
}

export const hasListener = (instance: Instance, name: string): boolean => Boolean(instance.$listeners[name])

export const slotNames = (instance: Instance): string[] => Object.keys(instance.$scopedSlots)

/** The attributes that are neither props nor listeners. */
export const plainAttributes = (instance: Instance): Record<string, unknown> => instance.$attrs

/** Takes an error to the `errorCaptured` hooks above the component, and to `errorHandler`. */
export function reportError(instance: Instance, error: unknown): void {
	// Vue only does so for code that it calls itself.
	instance.$once('menu-entry', () => { throw error })
	instance.$emit('menu-entry')
}

export function onDestroy(instance: Instance, callback: () => void): Teardown {
	instance.$on('hook:beforeDestroy', callback)
	return () => instance.$off('hook:beforeDestroy', callback)
}
