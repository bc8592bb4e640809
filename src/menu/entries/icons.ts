import type { MenuIcon } from './types'

type IconComponent = Exclude<MenuIcon, string>

export type ResolvedIcon = { component?: IconComponent, path?: string, url?: string, className?: string }

const registered = new Map<string, IconComponent>()

/** Class names hold no dot, slash or colon; addresses do. */
const ADDRESS = /[./:]/

/** The `d` of an SVG path, as @mdi/js has it: from a move to two numbers, to a number or the closing command. */
const PATH = /^\s*m[-\s]*[\d.]+[-\s,.]+\d.*[\dz]\s*$/is

/** SVG text as an image, which runs no script. An `<svg>` that is meant for a page may lack its namespace. */
function toImage(text: string): string {
	const svg = text.trim().replace(/<svg(?![^>]*xmlns=)/, '$& xmlns="http://www.w3.org/2000/svg"')
	return `data:image/svg+xml,${encodeURIComponent(svg)}`
}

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
	if (icon.includes('<')) {
		return { url: toImage(icon) }
	}
	if (PATH.test(icon)) {
		return { path: icon }
	}
	return ADDRESS.test(icon) ? { url: icon } : { className: icon }
}
