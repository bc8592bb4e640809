import type { PropType, VNode } from 'vue'
import type { MenuModel } from '../model/useMenuModel'
import { computed, defineComponent, shallowRef, watch } from 'vue'
import { h, renderActionList } from '../adapter'
import { focusItem, panelControls } from '../dom/focus'
import { mayHaveOrca } from '../dom/relayFocus'
import { isSameItem } from '../entries/selection'
import { renderEntries } from './renderEntries'
import SubMenu from './SubMenu'
import { useLevel } from './useLevel'
import { useRootContent } from './useRootContent'
import { useRootPanel } from './useRootPanel'
import './menu.scss'

/** The menu on screen. Its slot holds `NcAction*` components or, while the model has a panel, that panel. */
export default defineComponent({
	name: 'MenuHost',
	props: {
		model: { type: Object as PropType<MenuModel>, required: true },
	},
	setup({ model }, { slots }) {
		const { content, label, resolve } = useRootContent(model)
		const level = useLevel({ ...model, resolve }, () => [])
		const isDialog = shallowRef(false)
		useRootPanel(level, model, isDialog)

		// What a submenu loaded is about the previous item.
		watch(() => model.props.targetItem, (item, previous) => {
			if (!isSameItem(item, previous)) {
				level.closeSubmenu()
			}
		})
		watch([model.showing, model.panelSlot], level.closeSubmenu)

		function renderList(slot: VNode[] = []): VNode {
			const role = isDialog.value ? 'dialog' : 'menu'
			const entries = content.value === 'empty' ? [] : renderEntries(level, content.value, SubMenu, role)
			return renderActionList({ label: label.value, role, onClose: model.dismiss }, [...entries, ...slot])
		}

		/** Without slot content, an opening that changes nothing gets the same node, which Vue skips. */
		const keptList = computed(() => renderList())

		/** Tab goes its own way through the app's controls. Past either end it meets a guard, which leads to the other end. */
		function renderGuard(leadsTo: 0 | -1): VNode {
			const focus = () => focusItem(level.panel, panelControls(level.panel).at(leadsTo))
			return h('span', { attrs: { tabindex: 0 }, on: { focus } })
		}

		function renderPanel(key: string, slot?: VNode[]): VNode {
			const name = { 'aria-label': model.panelLabel() }
			// Orca says the name of a group that the focus enters, but not that of a dialog.
			const inner = mayHaveOrca() ? h('div', { attrs: { role: 'group', ...name } }, slot) : slot
			const attrs = { role: 'dialog', tabindex: -1, ...name }
			return h('div', { key, class: 'cn-context-menu__custom', attrs }, [renderGuard(-1), inner, renderGuard(0)])
		}

		function renderContent(): VNode {
			const slot = model.isOpen() || model.keepsContent ? slots.default?.() : undefined
			const panel = model.panelSlot()
			if (panel) {
				return renderPanel(panel, slot)
			}
			return slot ? renderList(slot) : keptList.value
		}

		return () => {
			const isTouch = model.showing.value?.request.input === 'touch'
			// Vue keeps the outer element where the component stands, while the menu may move into a dialog.
			return h('div', { class: 'cn-context-menu__place' }, [
				h('div', {
					ref: level.panelRef,
					class: `cn-context-menu cn-context-menu__panel${isTouch ? ' cn-context-menu--touch' : ''}`,
					attrs: { inert: model.isOpen() ? undefined : '' },
					style: { visibility: level.visibility.value },
				}, [renderContent()]),
			])
		}
	},
})
