import type { VNode } from 'vue'
import type { MenuIcon } from '../entries/types'
import { toRaw } from 'vue'
import { h } from '../adapter'
import { tintIcon } from '../dom/tintIcon'
import { resolveIcon } from '../entries/icons'

const SIZE_PX = 20
const BOX = { class: 'cn-context-menu__icon', attrs: { 'aria-hidden': 'true' } }

export function renderIcon(icon: MenuIcon | undefined): VNode | undefined {
	const { component, path, url, className } = resolveIcon(icon)
	if (component) {
		// Vue 3 warns of a component that has become reactive with its entry.
		return h('span', { ...BOX }, [h(toRaw(component), { attrs: { size: SIZE_PX } })])
	}
	if (path) {
		const attrs = { viewBox: '0 0 24 24', width: SIZE_PX, fill: 'currentcolor' }
		return h('span', { ...BOX }, [h('svg', { attrs }, [h('path', { attrs: { d: path } })])])
	}
	// By their keys, another image gets a new box, which is tinted anew.
	if (url) {
		return h('span', { ...BOX, key: `image ${url}`, onInsert: tintIcon }, [h('img', { attrs: { src: url, alt: '' } })])
	}
	if (className) {
		return h('span', { ...BOX, key: `class ${className}`, class: `${BOX.class} ${className}`, onInsert: tintIcon })
	}
}
