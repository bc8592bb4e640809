import type { Instance } from './adapterTypes'
import type { ResolvedAction } from './entries/resolved'
import { watch } from 'vue'
import { areShortcutsOff } from '../nextcloud/areShortcutsOff'
import { isComposing } from '../nextcloud/isComposing'
import { hideContextMenu } from './currentRequest'
import { closest, CUSTOM, MENU, targetOf, TEXT_FIELD } from './dom/elements'
import { listen } from './dom/listen'
import { isMac, matchesShortcut } from './dom/shortcuts'
import { createWarn } from './entries/faults'
import { findShortcut, withMacHints } from './entries/findShortcut'
import { bulkItems } from './entries/selection'
import { useHandlers } from './model/useHandlers'
import { useVisibility } from './model/useVisibility'
import { linkAttributes } from './panel/entryAttributes'

/** What a menu at that place would be given. */
export interface ShortcutTarget {
	actions: unknown
	item?: unknown
	selection?: readonly unknown[]
}

/** Whether the key has a job where it was pressed. */
function isTaken(event: KeyboardEvent): boolean {
	const target = targetOf(event)
	const isPress = ['Enter', ' '].includes(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey
	const isCopy = ['Ctrl+C', 'Ctrl+X'].some((shortcut) => matchesShortcut(event, shortcut)) && getSelection()?.toString()
	return Boolean(event.defaultPrevented || isComposing(event) || isCopy
		|| closest(target, `${TEXT_FIELD},select,${CUSTOM}`)
		|| (isPress && (target as Element).matches('a[href],button,input,summary')))
}

function follow(entry: ResolvedAction): void {
	const link = document.createElement('a')
	for (const [name, value] of Object.entries(linkAttributes(entry))) {
		if (value !== undefined) {
			link.setAttribute(name, value)
		}
	}
	link.click()
}

/** The entries as a menu with bound shortcuts shows them. */
export const withBoundHints = <List>(actions: List): List => isMac() ? withMacHints(actions) : actions

/**
 * Gives a function for a `keydown` listener, which runs the entry whose `shortcut` was pressed and says whether there was one.
 * The component emits `action`, `error` and string handlers, as `CnContextMenu` does.
 *
 * @param getOpenTarget gives the target while the component's menu is open and bound, so that shortcuts work from there too
 * @param emitter emits the string handlers in the component's place
 */
export function useShortcuts(getOpenTarget: () => ShortcutTarget | undefined = () => undefined, emitter?: Instance) {
	const warn = createWarn()
	const invoke = useHandlers(warn, emitter)

	function run(event: KeyboardEvent, { actions, item, selection = [] }: ShortcutTarget): boolean {
		// Autofill sends key events without a key.
		if (!event.key || isTaken(event) || areShortcutsOff()) {
			return false
		}
		const items = bulkItems(item, selection)
		const { isAllowed } = useVisibility()
		const entry = findShortcut(actions, (shortcut) => matchesShortcut(event, shortcut), { item, items, warn, isAllowed })
		if (entry) {
			event.preventDefault()
			event.stopPropagation()
			// A held Delete would work its way down the list.
			if (!event.repeat) {
				hideContextMenu()
				if (entry.href) {
					follow(entry)
				}
				invoke(entry, item, items)
			}
		}
		return Boolean(entry)
	}

	watch(() => Boolean(getOpenTarget()), (isOpen, _, onCleanup) => {
		if (isOpen) {
			onCleanup(listen(document, {
				keydown(event) {
					const target = getOpenTarget()
					if (target && closest(targetOf(event), MENU)) {
						run(event, target)
					}
				},
			}, { capture: true }))
		}
	}, { immediate: true })

	return run
}
