import type { ComponentInternalInstance } from 'vue'
import type { Instance } from '../adapterTypes'
import type { Teardown } from '../dom/listen'
import { camelize, ErrorCodes, handleError, onBeforeUnmount, toHandlerKey } from 'vue'

/** Emits an event whose name is only known at run time. */
export function emitEvent(instance: Instance, name: string, payload: unknown): void {
	// Vue warns of an event that a component has not declared, unless it declares none.
	const internal = instance.$ as ComponentInternalInstance & { emitsOptions: object | null }
	const { emitsOptions } = internal
	internal.emitsOptions = null
	try {
		internal.emit(name, payload)
	} finally {
		internal.emitsOptions = emitsOptions
	}
}

export const hasListener = (instance: Instance, name: string): boolean => Boolean(instance.$.vnode.props?.[toHandlerKey(camelize(name))])

export const slotNames = (instance: Instance): string[] => Object.keys(instance.$slots)

/** The attributes that are neither props nor listeners. On an element, a string handler's `@copy` would hear the browser's event too. */
export function plainAttributes(instance: Instance): Record<string, unknown> {
	return Object.fromEntries(Object.entries(instance.$attrs).filter(([name]) => !/^on[A-Z]/.test(name)))
}

/** Takes an error to the `errorCaptured` hooks above the component, and to `errorHandler`. */
export function reportError(instance: Instance, error: unknown): void {
	handleError(error, instance.$, ErrorCodes.COMPONENT_EVENT_HANDLER, false)
}

export function onDestroy(instance: Instance, callback: () => void): Teardown {
	// Vue cannot remove a hook.
	let wanted: (() => void) | undefined = callback
	onBeforeUnmount(() => wanted?.(), instance.$)
	return () => { wanted = undefined }
}
