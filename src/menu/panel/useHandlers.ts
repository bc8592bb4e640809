import type { ResolvedAction, Warn } from '../entries/resolved'
import type { MenuActionEvent } from '../entries/types'
import { getCurrentInstance, onUnmounted } from 'vue'

/** Gives a function that calls an entry's handler, and has the component emit `action` and, if it fails, `error`. */
export function useHandlers(warn: Warn) {
	const vm = getCurrentInstance()!.proxy
	// A slow handler can outlive the component, which then has no listeners left.
	let isDestroyed = false
	onUnmounted(() => { isDestroyed = true })

	return ({ label, source: { handler, bulkHandler } }: ResolvedAction, row: unknown, rows?: unknown[]): void => {
		const payload: MenuActionEvent = { action: label, row, ...(rows && { rows }) }

		function call(): unknown {
			if (rows) {
				return bulkHandler?.([...rows])
			}
			if (typeof handler !== 'string') {
				return handler && handler(row)
			}
			vm.$emit(handler, row)
			vm.$emit('named-action', { name: handler, row })
		}

		function fail(error: unknown): void {
			vm.$emit('error', { error, ...payload })
			if (!vm.$listeners.error || isDestroyed) {
				warn(`Entry "${label}": its handler failed.`, error)
				// Vue 2 only takes errors to `errorCaptured` and `errorHandler` from code that it calls itself.
				vm.$once('menu-entry', () => { throw error }).$emit('menu-entry')
			}
		}

		try {
			Promise.resolve(call()).catch(fail)
		} catch (error) {
			fail(error)
		}
		vm.$emit('action', payload)
	}
}
