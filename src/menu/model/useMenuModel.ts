import type { ResolvedAction } from '../entries/resolved'
import type { MenuProps } from './types'
import { computed, inject, onMounted, provide } from 'vue'
import { createWarn } from '../entries/faults'
import { bulkItems } from '../entries/selection'
import { createTexts } from './createTexts'
import { planRehearsal } from './rehearse'
import { useActivePanel } from './useActivePanel'
import { useHandlers } from './useHandlers'
import { useScreenEvents } from './useScreenEvents'
import { useShowing } from './useShowing'
import { prefetchGroups } from './useVisibility'

/** Provided as `true` to a menu whose slot content lives on after it has closed. */
export const KEEPS_CONTENT = Symbol('keepsContent')

/** What a `CnContextMenu` shows, and what its parts call to act on it. */
export function useMenuModel(props: MenuProps) {
	const warn = createWarn()
	const invoke = useHandlers(warn)
	const { showing, cancel, dismiss, dismissByKey, run } = useShowing(props)
	const panel = useActivePanel(props, showing, warn)
	const onPlaced = useScreenEvents(showing)
	const texts = createTexts(props)

	const keepsContent = inject(KEEPS_CONTENT, false)
	// A menu inside that content is an ordinary one.
	provide(KEEPS_CONTENT, false)

	const isOpen = () => showing.value?.kind === 'opening'
	/** The selection, in a bulk menu. */
	const items = computed(() => isOpen() ? bulkItems(props.targetItem, props.selection) : undefined)

	function activate(entry: ResolvedAction): void {
		if (entry.source.panel) {
			panel.enter(entry)
		} else {
			run(() => invoke(entry, props.targetItem, items.value), entry.source.closeOnClick ?? props.closeOnClick)
		}
	}

	onMounted(() => {
		prefetchGroups(props.actions)
		planRehearsal(showing)
	})

	return {
		props,
		showing,
		isOpen,
		items,
		texts,
		keepsContent,
		warn,
		activate,
		cancel,
		dismiss,
		dismissByKey,
		onPlaced,
		/** The slot that stands in the list's place, if any. */
		panelSlot: panel.slot,
		panelLabel: () => panel.label() ?? texts.menu(),
		back: panel.leave,
	}
}

export type MenuModel = ReturnType<typeof useMenuModel>
