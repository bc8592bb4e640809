import type { ResolvedAction } from './entries/resolved'
import { loadState } from '@nextcloud/initial-state'
import { watch } from 'vue'
import { hideContextMenu } from './currentRequest'
import { closest, CUSTOM, MENU, targetOf, TEXT_FIELD } from './dom/elements'
import { listen } from './dom/listen'
import { isMac, matchesShortcut } from './dom/shortcuts'
import { createWarn } from './entries/faults'
import { findShortcut, withMacHints } from './entries/findShortcut'
import { bulkItems } from './entries/selection'
import { useHandlers } from './panel/useHandlers'
import { useVisibility } from './panel/useVisibility'

/** What a menu at that place would be given. */
export interface ShortcutTarget {
	actions: unknown
	item?: unknown
	selection?: readonly unknown[]
}

type NextcloudWindow = { OCP?: { Accessibility?: { disableKeyboardShortcuts?(): boolean } } }

/** Nextcloud's accessibility setting. */
const areTurnedOff = (): boolean => (window as NextcloudWindow).OCP?.Accessibility?.disableKeyboardShortcuts?.() ?? loadState('theming', 'shortcutsDisabled', false)

/** Whether the key has a job where it was pressed. */
function isTaken(event: KeyboardEvent): boolean {
	const target = targetOf(event)
	const isPress = ['Enter', ' '].includes(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey
	const isCopy = ['Ctrl+C', 'Ctrl+X'].some((shortcut) => matchesShortcut(event, shortcut)) && getSelection()?.toString()
	return Boolean(event.defaultPrevented || event.isComposing || isCopy
		|| closest(target, `${TEXT_FIELD},select,${CUSTOM}`)
		|| (isPress && (target as Element).matches('a[href],button,input,summary')))
}

function follow({ href, source: { target = '', download } }: ResolvedAction): void {
	const saveAs = (download || download === '') && { download: download === true ? '' : download }
	Object.assign(document.createElement('a'), { href, target, rel: 'noopener noreferrer' }, saveAs).click()
}

/** The entries as a menu with bound shortcuts shows them. */
export const withBoundHints = <List>(actions: List): List => isMac() ? withMacHints(actions) : actions

/**
 * Gives a function for a `keydown` listener, which runs the entry whose `shortcut` was pressed and says whether there was one.
 * The component emits `action`, `error` and string handlers, as `CnContextMenu` does.
 *
 * @param getOpenTarget gives the target while the component's menu is open and bound, so that shortcuts work from there too
 */
export function useShortcuts(getOpenTarget: () => ShortcutTarget | undefined = () => undefined) {
	const warn = createWarn()
	const invoke = useHandlers(warn)

	function run(event: KeyboardEvent, { actions, item, selection = [] }: ShortcutTarget): boolean {
		// Autofill sends key events without a key.
		if (!event.key || isTaken(event) || areTurnedOff()) {
			return false
		}
		const items = bulkItems(item, selection)
		const entry = findShortcut(actions, (shortcut) => matchesShortcut(event, shortcut), { item, items, warn, isAllowed: useVisibility().isAllowed })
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
					return target && closest(targetOf(event), MENU) && run(event, target)
				},
			}, { capture: true }))
		}
	}, { immediate: true })

	return run
}
