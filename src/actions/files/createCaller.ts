import type { FileNodeOptions } from '../fileNode'
import type { Surroundings } from './createContext'
import type { Method, RegisteredAction } from './registry'
import { createWarn } from '../../menu/entries/faults'
import { isText } from '../../nextcloud/values'
import { nodesOf } from '../fileNode'
import { isRunning, runOnNodes } from '../runOnNodes'
import { createContext } from './createContext'

export const entryId = ({ id }: RegisteredAction): string => `files:${id}`

/** Calls into other apps' actions for a menu's item, or its selection. Nothing here throws. */
export function createCaller<T>(options: Surroundings & FileNodeOptions<T>) {
	const warn = createWarn()
	/** The menu asks once for each item of a selection, and the answer is for all of it. Each opening has its own array. */
	const answers = new WeakMap<readonly T[], Map<string, unknown>>()

	/** `undefined` where the method is missing or throws, or an item is no node. */
	function ask(action: RegisteredAction, method: Method, items: readonly T[], fallback?: unknown): unknown {
		const known = answers.get(items) ?? new Map<string, unknown>()
		answers.set(items, known)
		const key = `${method} ${action.id}`
		if (!known.has(key)) {
			known.set(key, undefined)
			try {
				const nodes = nodesOf(items, options)
				if (nodes.length > 0) {
					known.set(key, action.has(method) ? action.call(method, createContext(nodes, options)) : fallback)
				}
			} catch (error) {
				warn(`The file action "${action.id}": its ${method} threw.`, error)
			}
		}
		return known.get(key)
	}

	function label(action: RegisteredAction, items: readonly T[]): string {
		const name = ask(action, 'displayName', items)
		// An action that is only an icon in a row of Files has its words in its title.
		const text = name === '' ? ask(action, 'title', items) : name
		return isText(text) ? text : ''
	}

	/** Without items, it is what the action gives for no nodes, if it can. */
	function icon(action: RegisteredAction, items?: readonly T[]): string | undefined {
		try {
			const svg = items ? ask(action, 'iconSvgInline', items) : action.call('iconSvgInline', createContext([], {}))
			// The menu would take other text for an address or a class.
			return isText(svg) && svg.trimStart().startsWith('<') ? svg : undefined
		} catch {
			return undefined
		}
	}

	function run(action: RegisteredAction, method: 'exec' | 'execBatch', items: readonly T[]): Promise<void> {
		const nodes = nodesOf(items, options)
		return runOnNodes({ id: entryId(action), label: label(action, [...items]) || action.id }, nodes, async () => {
			try {
				const outcome = await action.call(method, createContext(nodes, options))
				return { results: Array.isArray(outcome) ? outcome : nodes.map(() => outcome) }
			} catch (error) {
				warn(`The file action "${action.id}" failed.`, error)
				return { results: nodes.map(() => false) }
			}
		})
	}

	return {
		label,
		icon,
		run,
		title(action: RegisteredAction, items: readonly T[]): string | undefined {
			const title = ask(action, 'title', items)
			return isText(title) && title !== label(action, items) ? title : undefined
		},
		isEnabled(action: RegisteredAction, items: readonly T[]): boolean {
			return Boolean(ask(action, 'enabled', items, true)) && label(action, items) !== ''
		},
		isInline(action: RegisteredAction, items: readonly T[]): boolean {
			return items.length === 1 && action.has('inline') && Boolean(ask(action, 'inline', items))
		},
		isRunning: (action: RegisteredAction, item: T) => isRunning(entryId(action), nodesOf([item], options)),
	}
}

export type Caller<T> = ReturnType<typeof createCaller<T>>
