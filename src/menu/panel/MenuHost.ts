import type { VNode } from 'vue'
import type { MenuAction } from '../entries/types'
import type { ListContent } from './context'
import type { MenuModel } from './useMenuModel'
import { computed, defineComponent, h, shallowRef, watch } from 'vue'
import { focusItem, panelControls } from '../dom/focus'
import { resolveEntries } from '../entries/resolveEntries'
import { isSameItem } from '../entries/selection'
import HostedActions from './HostedActions'
import { renderEntries } from './renderEntries'
import SubMenu from './SubMenu'
import { useLevel } from './useLevel'
import { useRootPanel } from './useRootPanel'
import { useVisibility } from './useVisibility'

const isSameList = (one: ListContent, other: ListContent): boolean => typeof one !== 'string' && one.length === other.length
	&& one.every((entry, index) => Object.entries(entry).every(([name, value]) => value === (other[index] as never)[name]))

/** The menu on screen. Its slot holds `NcAction*` components or, while the model has a panel, that panel. */
export default defineComponent<{ model: MenuModel }>({
	// eslint-disable-next-line vue/require-prop-types -- only the menu passes it, and Vue would check a type at each opening
	props: ['model'],
	setup({ model }, { slots }) {
		const { props, showing, items, texts, warn } = model
		const isDialog = shallowRef(false)
		const content = shallowRef<ListContent>('empty')
		const label = shallowRef<string>()
		const visibility = computed(() => showing.value && useVisibility())

		function resolve(list: unknown, parents: readonly MenuAction[]): ListContent {
			const { isAllowed, isWaiting } = visibility.value!
			const entries = resolveEntries(list, { item: props.targetItem, items: items.value, isAllowed, warn }, parents)
			return entries?.length === 0 ? (isWaiting() ? 'loading' : 'empty') : entries ?? 'error'
		}

		const level = useLevel({ ...model, resolve }, () => [])

		// What a submenu loaded is about the previous item.
		watch(() => props.targetItem, (item, previous) => isSameItem(item, previous) || level.closeSubmenu())
		watch([showing, model.panel], level.closeSubmenu)

		// Most openings show what the last one did, and then render nothing.
		watch(() => {
			const entries = showing.value && resolve(showing.value.actions ?? props.actions, [])
			label.value = texts.menu()
			return entries && typeof entries !== 'string' && items.value ? [{ kind: 'group' as const, key: 'selection', label: texts.selection(items.value.length), entries }] : entries
		}, (entries) => {
			if (entries && !isSameList(entries, content.value)) {
				content.value = entries
			}
		}, { immediate: true })

		useRootPanel(level, model, isDialog)

		/** Tab goes its own way through the app's controls. Past either end it meets a guard, which leads to the other end. */
		const guard = (index: number) => h('span', { attrs: { tabindex: 0 }, on: { focus: () => focusItem(level.panel, panelControls(level.panel).at(index)) } })

		const renderList = (slot?: VNode[]): VNode => h(HostedActions, {
			props: {
				open: true,
				forceMenu: true,
				ariaLabel: label.value,
				forceSemanticType: isDialog.value ? 'dialog' : 'menu',
			},
			on: { close: model.dismiss },
		}, [content.value !== 'empty' && renderEntries(level, content.value, SubMenu, !isDialog.value), slot])

		const keptList = computed(() => renderList())

		return () => {
			// The app's own content lives only while it shows.
			const slot = showing.value ? slots.default?.() : undefined
			const panel = model.panel()
			// Vue keeps the outer element where the component stands, while the menu may move into a dialog.
			return h('div', { staticClass: 'cn-context-menu__place' }, [
				h('div', {
					ref: 'panel',
					domProps: { inert: !model.isReal() },
					staticClass: 'cn-context-menu cn-context-menu__panel',
					class: { 'cn-context-menu--touch': showing.value?.request.input === 'touch' },
					style: { visibility: level.visibility.value },
				}, [panel
					? h('div', { key: panel, staticClass: 'cn-context-menu__custom', attrs: { role: 'dialog', tabindex: -1, 'aria-label': texts.panel() } }, [guard(-1), slot, guard(0)])
					: slot ? renderList(slot) : keptList.value]),
			])
		}
	},
})
