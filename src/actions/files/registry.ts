// Reads what @nextcloud/files keeps on `window`. The package itself lists only the actions of its own major version,
// and would bring a WebDAV client and Node polyfills into every app.
import type { ActionContext } from './createContext'
import { shallowRef } from 'vue'
import { onHideSignal } from '../../menu/dom/hideSignal'
import { FIRST, listen } from '../../menu/dom/listen'
import { isRecord, isText } from '../../nextcloud/values'

export type Method = 'enabled' | 'displayName' | 'title' | 'iconSvgInline' | 'inline' | 'exec' | 'execBatch'

/** An action of either version. */
export interface RegisteredAction {
	id: string
	parent: unknown
	order: number
	isDestructive: boolean
	/** Files keeps a hidden default action, and one that draws itself into the row, out of its menu unless it is `inline`. */
	isOnlyInline: boolean
	has(method: Method): boolean
	/** Gives `undefined` where the action lacks the method. */
	call(method: Method, context: ActionContext): unknown
}

interface FilesGlobals {
	_nc_fileactions?: unknown
	_nc_files_scope?: { v4_0?: { fileActions?: unknown, registry?: EventTarget } }
}

type ToArguments = (method: Method, context: ActionContext) => unknown[]

const inVersion3: ToArguments = (method, context) => [
	method === 'exec' || method === 'inline' ? context.nodes[0] : context.nodes,
	context.view,
	...(method === 'exec' || method === 'execBatch' ? [context.folder.path] : []),
]

const inVersion4: ToArguments = (_, context) => [context]

function adapt(action: unknown, toArguments: ToArguments): RegisteredAction[] {
	try {
		if (!isRecord(action) || !isText(action.id)) {
			return []
		}
		const has = (method: Method) => typeof action[method] === 'function'
		return [{
			id: action.id,
			parent: action.parent,
			order: Number(action.order) || 0,
			isDestructive: Boolean(action.destructive),
			isOnlyInline: action.default === 'hidden' || Boolean(action.renderInline),
			has,
			call(method, context) {
				return has(method) ? Reflect.apply(action[method] as () => unknown, action, toArguments(method, context)) : undefined
			},
		}]
	} catch {
		// One of its getters threw.
		return []
	}
}

let known: { sources: unknown[], actions: RegisteredAction[] } | undefined

/** What Vue was last told of. */
const announced = shallowRef<readonly RegisteredAction[]>()

function announce(): void {
	announced.value = currentActions()
}

function currentActions(): readonly RegisteredAction[] {
	const { _nc_fileactions: list, _nc_files_scope: scope } = window as FilesGlobals
	const { fileActions: map, registry } = scope?.v4_0 ?? {}
	const older: unknown[] = Array.isArray(list) ? list : []
	const newer: unknown[] = map instanceof Map ? [...map.values()] : []
	const sources = [...older, registry, ...newer]

	if (known?.sources.length !== sources.length || known.sources.some((source, index) => source !== sources[index])) {
		const actions = [...older.flatMap((action) => adapt(action, inVersion3)), ...newer.flatMap((action) => adapt(action, inVersion4))]
		const byId = new Map(actions.map((action) => [action.id, action]))
		known = { sources, actions: [...byId.values()].sort((a, b) => a.order - b.order) }
		registry?.addEventListener?.('register:action', announce)
	}
	return known.actions
}

/**
 * The actions that are registered now, by their `order`; of one that is registered with both versions, the newer.
 * The array is the same until they change, and reading it is a dependency for Vue.
 */
export function readRegistry(): readonly RegisteredAction[] {
	if (!known) {
		announce()
		// Version 3 has no event for a new action, and version 4 none before its first use. This signal comes whenever a menu opens.
		onHideSignal(announce)
		// A table without entries opens no menu, and must learn of the first one sooner.
		listen(window, { DOMContentLoaded: announce, pointerdown: announce, keydown: announce }, FIRST)
	}
	// eslint-disable-next-line no-unused-expressions -- reading it is what subscribes
	announced.value
	return currentActions()
}
