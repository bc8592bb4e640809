import { loadState } from '@nextcloud/initial-state'

type NextcloudWindow = { OCP?: { Accessibility?: { disableKeyboardShortcuts?(): boolean } } }

/** Whether the user has turned keyboard shortcuts off, in Nextcloud's accessibility settings. */
export function areShortcutsOff(): boolean {
	const { OCP } = window as NextcloudWindow
	return OCP?.Accessibility?.disableKeyboardShortcuts?.() ?? loadState('theming', 'shortcutsDisabled', false)
}
