import type { MenuAction } from '../../menu/entries/types'
import type { FileNode, FileNodeOptions } from '../fileNode'
import { mdiPuzzleOutline } from '@mdi/js'
import { translate } from '@nextcloud/l10n'
import { getContextMenuSettings } from '../../nextcloud/settings'
import { nodesOf } from '../fileNode'
import { runOnNodes } from '../runOnNodes'
import { showRunning } from '../toasts/toasts'
import { callExApp } from './callExApp'
import { listedExAppNames, readExAppActions } from './readExAppActions'

export type ExAppActionsOptions<T = FileNode> = FileNodeOptions<T>

/** Menu entries for the file actions that external apps have registered with AppAPI. Each shows its own progress, result and failure. */
export function exAppActions<T = FileNode>(options: ExAppActionsOptions<T> = {}): MenuAction<T>[] {
	const actions = getContextMenuSettings().declaredActions ? readExAppActions() : []
	actions.forEach(({ name }) => listedExAppNames.add(name))

	return actions.map((action) => {
		const id = `exApp:${action.appId}:${action.name}`
		// The label goes into a text node, so it must not be escaped.
		const label = translate(action.appId, action.displayName, undefined, undefined, { escape: false, sanitize: false })

		function run(items: readonly T[]): Promise<void> {
			const nodes = nodesOf(items, options)
			return runOnNodes({ id, label }, nodes, () => callExApp(action, nodes).finally(showRunning(label)))
		}

		return {
			id,
			label,
			icon: action.icon ?? mdiPuzzleOutline,
			visible: (item) => nodesOf([item], options).some(({ mime }) => action.mimeParts.some((part) => mime?.includes(part))),
			handler: (item) => run([item]),
			bulkHandler: run,
		}
	})
}
