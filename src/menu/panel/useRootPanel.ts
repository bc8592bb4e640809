import type { Ref } from 'vue'
import type { MenuRequest } from '../dom/describeRequest'
import type { Teardown } from '../dom/listen'
import type { MenuLevel } from '../dom/MenuLevel'
import type { MenuModel } from './MenuHost'
import { nextTick, onBeforeUnmount, onMounted, watch } from 'vue'
import { containEvents } from '../dom/containEvents'
import { listenForDismissal } from '../dom/dismissal'
import { TEXT_FIELD } from '../dom/elements'
import { CONTROL, focusItem, itemsOf, panelControls, refocus, rescueFocus, trackFocus } from '../dom/focus'
import { followPointer } from '../dom/hover'
import { listenForKeys } from '../dom/keyboard'
import { combine } from '../dom/listen'
import { placeMenu, watchSize } from '../dom/placement'
import { writePosition } from '../dom/positionProperties'
import { raiseToTopLayer } from '../dom/topLayer'
import { onUserScroll } from '../dom/userScroll'

/** Raises, places and focuses the menu, and listens for it as long as it lives. Sets `isDialog` while its list holds a text field. */
export function useRootPanel(root: MenuLevel, request: MenuRequest, model: MenuModel, isDialog: Ref<boolean>): void {
	const { dismiss, gone } = model
	let teardown: Teardown | undefined
	/** Where the focus was in the list when a panel took its place. */
	let focusedInList: MenuLevel['focused']

	/** Looks at the DOM, because the slot may hold wrappers that render anything or nothing. Returns whether there is content. */
	function inspect(host: HTMLElement): boolean {
		const hasContent = Boolean(model.panel ?? host.querySelector('ul > *'))
		isDialog.value = !model.panel && Boolean(host.querySelector(`${TEXT_FIELD},select`))
		if (!hasContent) {
			gone()
		}
		return hasContent
	}

	const focusPanel = () => focusItem(root.panel, panelControls(root.panel)[0])

	watch(() => model.panel?.name, async (name, previous) => {
		focusedInList = previous ? focusedInList : root.focused
		root.closeSubmenu()
		await nextTick()
		if (root.panel) {
			root.focused = focusedInList
			name ? focusPanel() : refocus(root)
		}
	})

	onMounted(() => {
		const host = root.panel
		if (!inspect(host)) {
			return
		}
		// Most menus fit at the pointer, and then need one layout only.
		writePosition(host, request.point)
		raiseToTopLayer(host, request.origin)
		containEvents(host)
		const changes = new MutationObserver(() => inspect(host) && rescueFocus(root))
		changes.observe(host, { childList: true, subtree: true })
		teardown = combine(
			() => changes.disconnect(),
			trackFocus(root),
			followPointer(root),
			listenForKeys(root, { isDialog: () => isDialog.value, isPanel: () => Boolean(model.panel), back: model.back, dismiss }),
			listenForDismissal(root, request.origin, dismiss),
			onUserScroll(host, request, () => model.closeOnScroll && dismiss()),
			watchSize(host, () => host.isConnected ? placeMenu(host, request) : gone()),
			// Vue does not know where it has moved to.
			() => host.remove(),
		)
		// A pointer marks no entry until it moves, but a text field that leads the menu is ready for typing.
		const isOnFirst = request.input === 'keyboard' || host.querySelector(CONTROL)?.matches(TEXT_FIELD)
		model.panel ? focusPanel() : focusItem(host, isOnFirst ? itemsOf(host)[0] : undefined)
		placeMenu(host, request).then(model.shown)
	})

	onBeforeUnmount(() => teardown?.())
}
