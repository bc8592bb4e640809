import type { Instance } from '../adapterTypes'
import type { ResolvedAction, Warn } from '../entries/resolved'
import type { MenuActionEvent } from '../entries/types'
import { getCurrentInstance, onUnmounted } from 'vue'
import { emitEvent, hasListener, reportError } from '../adapter'

/**
 * Gives a function that calls an entry's handler, and has the component emit `action` and, if it fails, `error`.
 * String handlers are emitted by `emitter`, or else by the component too.
 */
export function useHandlers(warn: Warn, emitter?: Instance) {
	const instance = getCurrentInstance()!.proxy!
	// A slow handler can outlive the component, which then has no listeners left.
	let isDestroyed = false
	onUnmounted(() => { isDestroyed = true })

	function call({ source: { handler, bulkHandler } }: ResolvedAction, row: unknown, rows?: unknown[]): unknown {
		if (rows) {
			return bulkHandler?.([...rows])
		}
		if (typeof handler === 'function') {
			return handler(row)
		}
		if (handler) {
			emitEvent(emitter ?? instance, handler, row)
			emitEvent(instance, 'named-action', { name: handler, row })
		}
	}

	return (entry: ResolvedAction, row: unknown, rows?: unknown[]): void => {
		const payload: MenuActionEvent = { action: entry.label, row, ...(rows && { rows }) }

		function fail(error: unknown): void {
			emitEvent(instance, 'error', { error, ...payload })
			if (isDestroyed || !hasListener(instance, 'error')) {
				warn(`Entry "${entry.label}": its handler failed.`, error)
				reportError(instance, error)
			}
		}

		try {
			Promise.resolve(call(entry, row, rows)).catch(fail)
		} catch (error) {
			fail(error)
		}
		emitEvent(instance, 'action', payload)
	}
}
