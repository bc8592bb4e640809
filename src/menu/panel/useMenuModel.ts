import type { ResolvedAction } from '../entries/resolved'
import { computed, getCurrentInstance, onMounted, onUnmounted, onUpdated, shallowRef, watch } from 'vue'
import { n, t } from '../../l10n/menu'
import { createWarn } from '../entries/faults'
import { bulkItems } from '../entries/selection'
import { planRehearsal } from './rehearse'
import { useHandlers } from './useHandlers'
import { useShowing } from './useShowing'
import { prefetchGroups } from './useVisibility'

interface MenuProps extends Partial<Record<'menuLabel' | 'backLabel' | 'loadingText' | 'emptyText' | 'errorText' | 'selectionText', string>> {
	open?: boolean
	actions: unknown
	targetItem?: unknown
	selection: readonly unknown[]
	activePanel?: string | null
	closeOnClick: boolean
	closeOnScroll: boolean
}

/** What a `CnContextMenu` shows, and what its parts call to act on it. */
export function useMenuModel(props: MenuProps) {
	const vm = getCurrentInstance()!.proxy
	const warn = createWarn()
	const invoke = useHandlers(warn)
	const { showing, cancel, dismiss, run } = useShowing(props)
	/** The `#panel:NAME` slot that an entry or `activePanel` has asked for. */
	const panelName = shallowRef<string | null | undefined>()
	/** The entry that led to a panel names it. */
	let panelEntry: ResolvedAction | undefined
	let isOnScreen = false

	const isReal = () => showing.value && !showing.value.actions

	function setPanel(entry?: ResolvedAction): void {
		panelEntry = entry
		if (entry || panelName.value) {
			vm.$emit('update:activePanel', panelName.value = entry?.source.panel ?? null)
		}
	}

	function setOnScreen(value: boolean): void {
		if (isOnScreen !== value) {
			isOnScreen = value
			vm.$emit(value ? 'opened' : 'closed')
		}
	}

	// A panel ends with its showing.
	watch([showing, () => props.activePanel], ([, wanted], [before, wantedBefore]) => {
		if (!before || before.actions || wanted !== wantedBefore) {
			panelName.value = wanted
		} else {
			setPanel()
		}
	}, { immediate: true })
	onUpdated(() => showing.value || setOnScreen(false))
	onMounted(() => {
		prefetchGroups(props.actions)
		planRehearsal(showing)
	})
	onUnmounted(() => setOnScreen(false))

	/** The selection, in a bulk menu. */
	const items = computed(() => isReal() ? bulkItems(props.targetItem, props.selection) : undefined)

	/** Each is translated when it is read, so that every opening speaks the page's current language. */
	const texts = {
		menu: () => props.menuLabel || t('Actions'),
		back: () => props.backLabel ?? t('Back'),
		loading: () => props.loadingText ?? t('Loading …'),
		empty: () => props.emptyText ?? t('No actions available'),
		error: () => props.errorText ?? t('Could not load the actions'),
		panel: (): string => panelEntry?.label ?? texts.menu(),
		selection: (count: number) => props.selectionText?.replaceAll('{count}', String(count)) ?? n('{count} item selected', '{count} items selected', count),
	}

	return {
		props,
		showing,
		isReal,
		items,
		texts,
		warn,
		cancel,
		dismiss,
		/** The slot that stands in the list's place, if any. */
		panel(): string | undefined {
			const slot = isReal() && panelName.value && `panel:${panelName.value}`
			if (slot && !vm.$scopedSlots[slot]) {
				warn(`There is no slot #${slot}.`)
				return
			}
			return slot || undefined
		},
		back: () => setPanel(),
		shown: () => setOnScreen(Boolean(isReal())),
		activate: (entry: ResolvedAction) => entry.source.panel
			? setPanel(entry)
			: run(() => invoke(entry, props.targetItem, items.value), entry.source.closeOnClick ?? props.closeOnClick),
	}
}

export type MenuModel = ReturnType<typeof useMenuModel>
