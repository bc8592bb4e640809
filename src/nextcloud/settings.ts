import { pageWide } from './pageWide'

/** What the `context_menu` app tells every page. */
export interface ContextMenuSettings {
	/** `false` leaves right-clicks, long presses and the Menu key to the browser. Buttons still open menus. */
	rightClickMenus: boolean
	/** `false` makes `clientIntegrationActions`, `filesActions` and `exAppActions` return nothing. */
	declaredActions: boolean
}

function loadSettings(): Partial<ContextMenuSettings> | undefined {
	try {
		// As @nextcloud/initial-state reads it, which every app with a menu would else bundle.
		return JSON.parse(atob(document.querySelector<HTMLInputElement>('#initial-state-context_menu-settings')!.value))
	} catch {
		// The app is not installed.
	}
}

const isOn = (name: keyof ContextMenuSettings): boolean => ({ ...loadSettings(), ...pageWide.settings })[name] !== false

export const hasRightClickMenus = (): boolean => isOn('rightClickMenus')

/** The settings in force for this user. Without the app, everything is on. */
export function getContextMenuSettings(): ContextMenuSettings {
	return { rightClickMenus: hasRightClickMenus(), declaredActions: isOn('declaredActions') }
}

/** Changes settings for this page, until it reloads. Nothing is saved. */
export function overrideContextMenuSettings(settings: Partial<ContextMenuSettings>): void {
	pageWide.settings = { ...pageWide.settings, ...settings }
}
