import type { PropType } from 'vue'
import type { ResolvedAction } from '../entries/resolved'
import type { LevelContext } from './context'
import { defineComponent } from 'vue'
import { h } from '../adapter'
import { renderEntries, renderOwnEntry } from './renderEntries'
import { useChildren } from './useChildren'
import { useLevel } from './useLevel'
import { useSubmenuPanel } from './useSubmenuPanel'

const SubMenu: object = defineComponent({
	name: 'SubMenu',
	props: {
		entry: { type: Object as PropType<ResolvedAction>, required: true },
		parent: { type: Object as PropType<LevelContext>, required: true },
	},
	setup(props) {
		const { parent } = props
		const level = useLevel(parent.menu, () => [...parent.parents(), props.entry.source])
		const content = useChildren(parent.menu, level.parents)
		const stackedWidth = useSubmenuPanel(level, parent)

		function goBack({ detail: clicks }: MouseEvent): void {
			// Back can appear under a double click on the parent entry.
			if (clicks < 2) {
				parent.closeSubmenu()
			}
		}

		return () => {
			const style = { visibility: level.visibility.value, minWidth: stackedWidth.value ? `${stackedWidth.value}px` : undefined }
			const isBusy = content.value === 'loading' || undefined
			return h('div', { ref: level.panelRef, class: 'cn-context-menu__panel', style }, [
				h('ul', { attrs: { role: 'menu', tabindex: -1, 'aria-label': props.entry.label, 'aria-busy': isBusy } }, [
					stackedWidth.value ? renderOwnEntry(level, 'back', 'menu', goBack) : undefined,
					renderEntries(level, content.value, SubMenu, 'menu'),
				]),
			])
		}
	},
})

export default SubMenu
