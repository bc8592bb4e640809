import { loadState } from '@nextcloud/initial-state'
import { pageWide } from './pageWide'

/** What the `context_menu` app tells every page. */
export interface ContextMenuSettings {
	/** `false` leaves right-clicks, long presses and the Menu key to the browser. Buttons still open menus. */
	rightClickMenus: boolean
	/** `false` makes `clientIntegrationActions`, `filesActions` and `exAppActions` return nothing. */
	declaredActions: boolean
}

const overrides = pageWide<Partial<ContextMenuSettings>>('settings', {})

function loadSettings(): Partial<ContextMenuSettings> | null {
	try {
		return loadState('context_menu', 'settings', null)
	} catch {
		return null
	}
}

/** The settings in force for this user. Without the app, everything is on. */
export function getContextMenuSettings(): ContextMenuSettings {
	const { rightClickMenus, declaredActions } = { ...loadSettings(), ...overrides }
	return { rightClickMenus: rightClickMenus !== false, declaredActions: declaredActions !== false }
}

/** Changes settings for this page, until it reloads. Nothing is saved. */
export function overrideContextMenuSettings(settings: Partial<ContextMenuSettings>): void {
	Object.assign(overrides, settings)
}
