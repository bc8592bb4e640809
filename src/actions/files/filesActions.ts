import type { MenuEntry } from '../../menu/entries/types'
import type { FileNode, FileNodeOptions } from '../fileNode'
import type { Surroundings } from './createContext'
import type { RegisteredAction } from './registry'
import { getContextMenuSettings } from '../../nextcloud/settings'
import { arrange } from './arrange'
import { createCaller } from './createCaller'
import { repeatsAnother } from './knownActions'
import { readRegistry } from './registry'

export interface FilesActionsOptions<T = FileNode> extends Surroundings, FileNodeOptions<T> {
	/** The ids of actions to leave out, with those under them. */
	exclude?: readonly string[]
}

/**
 * Menu entries for the actions that apps have registered for Files. Each shows its own result.
 * The array follows later registrations. To join it with other entries, spread it in a `computed`: a copy that is made once cannot grow.
 */
export function filesActions<T = FileNode>(options: FilesActionsOptions<T> = {}): MenuEntry<T>[] {
	if (!getContextMenuSettings().declaredActions) {
		return []
	}
	const caller = createCaller(options)
	const isExcluded = ({ id, parent }: RegisteredAction) => options.exclude?.some((excluded) => excluded === id || excluded === parent)
	const entries: MenuEntry<T>[] = []
	let listed: readonly RegisteredAction[] | undefined

	function catchUp(): void {
		const registered = readRegistry()
		// Vue 2 apps freeze lists to keep them from being observed.
		if (registered !== listed && !Object.isFrozen(entries)) {
			listed = registered
			const usable = registered.filter((action) => !repeatsAnother(action, registered) && !isExcluded(action))
			// Not through the array's own methods, which Vue may have replaced with ones that start a render.
			Array.prototype.splice.call(entries, 0, entries.length, ...arrange(usable, caller))
		}
	}

	catchUp()
	// Catching up when it is read needs no listener that would keep the array alive.
	return new Proxy(entries, {
		get(target, key) {
			catchUp()
			return Reflect.get(target, key)
		},
	})
}
