import type { PropType, VNode } from 'vue'
import type { MenuRequest } from '../dom/describeRequest'
import type { ResolvedAction, Warn } from '../entries/resolved'
import type { MenuAction } from '../entries/types'
import type { ListContent, MenuTexts } from './context'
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

/** What one appearance of the menu shows, and whom it tells. The fields may be getters over reactive state. */
export interface MenuModel {
	readonly actions: unknown
	readonly item: unknown
	/** The selection and its caption, in a bulk menu. */
	readonly bulk?: { items: unknown[], caption: string }
	readonly texts: MenuTexts
	readonly closeOnScroll: boolean
	/** The app's panel that stands in the list's place. */
	readonly panel?: { name: string, label: string }
	warn: Warn
	activate(entry: ResolvedAction): void
	/** From the panel to the list. */
	back(): void
	shown(): void
	dismiss(): void
	/** There is nothing to show, or nowhere to show it. */
	gone(): void
}

/** One appearance of the menu. Its slot holds `NcAction*` components or, while the model has a panel, that panel. */
export default defineComponent({
	props: {
		request: { type: Object as PropType<MenuRequest>, required: true },
		model: { type: Object as PropType<MenuModel>, required: true },
	},
	setup({ request, model }, { slots }) {
		const isDialog = shallowRef(false)
		const { isAllowed, isWaiting } = useVisibility()
		const { warn, activate, texts } = model

		function resolve(list: unknown, parents: readonly MenuAction[]): ListContent {
			const entries = resolveEntries(list, { item: model.item, items: model.bulk?.items, isAllowed, warn }, parents)
			return entries?.length === 0 ? (isWaiting() ? 'loading' : 'empty') : entries ?? 'error'
		}

		const context = useLevel({ item: () => model.item, texts, activate, resolve, warn }, () => [])
		const { level } = context

		const content = computed<ListContent>(() => {
			const entries = resolve(model.actions, [])
			return model.bulk && typeof entries !== 'string' ? [{ kind: 'group', key: 'selection', label: model.bulk.caption, entries }] : entries
		})

		// What a submenu loaded is about the previous item.
		watch(() => model.item, (item, previous) => isSameItem(item, previous) || level.closeSubmenu())

		useRootPanel(level, request, model, isDialog)

		/** Tab goes its own way through the app's controls. Past either end it meets a guard, which leads to the other end. */
		const guard = (index: number) => h('span', { attrs: { tabindex: 0 }, on: { focus: () => focusItem(level.panel, panelControls(level.panel).at(index)) } })

		const renderContent = (): VNode => model.panel
			? h('div', { key: model.panel.name, staticClass: 'cn-context-menu__custom', attrs: { role: 'dialog', tabindex: -1, 'aria-label': model.panel.label } }, [guard(-1), slots.default?.(), guard(0)])
			: h(HostedActions, {
				props: {
					open: true,
					manualOpen: true,
					forceMenu: true,
					container: false,
					// NcActions only measures it, and would search the whole page for its default.
					boundariesElement: document.body,
					ariaLabel: texts.menu(),
					forceSemanticType: isDialog.value ? 'dialog' : 'menu',
				},
				on: { close: model.dismiss },
			}, [content.value !== 'empty' && renderEntries(context, content.value, SubMenu, !isDialog.value), slots.default?.()])

		// Vue keeps the outer element where the component stands, while the menu may move into a dialog.
		return () => h('div', { staticClass: 'cn-context-menu-place' }, [
			h('div', {
				ref: 'panel',
				staticClass: 'cn-context-menu cn-context-menu__panel',
				class: { 'cn-context-menu--touch': request.input === 'touch', 'cn-context-menu__panel--covered': context.isCovered.value },
			}, [renderContent()]),
		])
	},
})
