import type { Component } from 'vue'
import type { ResolvedAction } from '../entries/resolved'
import type { LevelContext } from './context'
import { defineComponent, h } from 'vue'
import { renderEntries, renderOwnEntry } from './renderEntries'
import { useChildren } from './useChildren'
import { useLevel } from './useLevel'
import { useSubmenuPanel } from './useSubmenuPanel'

const SubMenu: Component = defineComponent<{ entry: ResolvedAction, parent: LevelContext }>({
	// eslint-disable-next-line vue/require-prop-types -- only the menu passes them, and Vue would check a type at each opening
	props: ['entry', 'parent'],
	setup(props) {
		const { parent } = props
		const level = useLevel(parent.menu, () => [...parent.parents(), props.entry.source])
		const content = useChildren(parent.menu, level.parents)
		const stackedWidth = useSubmenuPanel(level, parent)
		// Back can appear under a double click on the parent entry.
		const goBack = ({ detail }: MouseEvent) => detail < 2 && parent.closeSubmenu()

		return () => h('div', {
			ref: 'panel',
			staticClass: 'cn-context-menu__panel',
			style: { visibility: level.visibility.value, minWidth: stackedWidth.value && `${stackedWidth.value}px` },
		}, [
			h('ul', { attrs: { role: 'menu', tabindex: -1, 'aria-label': props.entry.label, 'aria-busy': content.value === 'loading' } }, [
				...stackedWidth.value ? [renderOwnEntry(level, 'back', true, goBack)] : [],
				...renderEntries(level, content.value, SubMenu),
			]),
		])
	},
})

export default SubMenu
