import type { MenuIcon } from './types'

type IconComponent = Exclude<MenuIcon, string>

export type ResolvedIcon = { component?: IconComponent, path?: string, url?: string, className?: string }

const registered = new Map<string, IconComponent>()

/** Class names hold no dot, slash or colon; addresses do. */
const ADDRESS = /[./:]/

/** The `d` of an SVG path, as @mdi/js has it: a move to two numbers, then commands and numbers only. */
const PATH = /^\s*m\s*[-+]?[\d.]+[\s,.+-]+\d[-+,.\s\dacehlmqstvz]*$/i

/** SVG text as an image, which runs no script. The HTML parser takes what pages inline, such as an `<svg>` without its namespace. */
function toImage(text: string): string | undefined {
	const svg = new DOMParser().parseFromString(text, 'text/html').querySelector('svg')
	return svg ? `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}` : undefined
}

const images = new Map<string, string | undefined>()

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
	if (/^\s*</.test(icon)) {
		return { url: images.get(icon) ?? images.set(icon, toImage(icon)).get(icon) }
	}
	if (PATH.test(icon)) {
		return { path: icon }
	}
	return ADDRESS.test(icon) ? { url: icon } : { className: icon }
}
