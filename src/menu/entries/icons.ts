import type { MenuIcon } from './types'

type IconComponent = Exclude<MenuIcon, string>

export type ResolvedIcon = { component?: IconComponent, url?: string, className?: string }

const registered = new Map<string, IconComponent>()

/** Class names hold no dot, slash or colon; addresses do. */
const ADDRESS = /[./:]/

/** Lets entries name these components as their `icon`. */
export function registerIcons(icons: Record<string, IconComponent>): void {
	Object.entries(icons).forEach(([name, icon]) => registered.set(name, icon))
}

/** The same, for the library's own icons, which never replace an app's. */
export function registerDefaultIcons(icons: Record<string, IconComponent>): void {
	registerIcons({ ...icons, ...Object.fromEntries(registered) })
}

export function resolveIcon(icon: MenuIcon | undefined): ResolvedIcon {
	if (typeof icon !== 'string') {
		return Object(icon) === icon ? { component: icon } : {}
	}
	if (registered.has(icon)) {
		return { component: registered.get(icon) }
	}
	return ADDRESS.test(icon) ? { url: icon } : { className: icon }
}
