import type { Ref } from 'vue'
import type { MenuRequest } from '../dom/describeRequest'
import type { Teardown } from '../dom/listen'
import type { MenuLevel } from '../dom/MenuLevel'
import { onBeforeUnmount, onMounted } from 'vue'
import { containEvents } from '../dom/containEvents'
import { listenForDismissal } from '../dom/dismissal'
import { TEXT_FIELD } from '../dom/elements'
import { CONTROL, focusItem, itemsOf, rescueFocus, trackFocus } from '../dom/focus'
import { followPointer } from '../dom/hover'
import { listenForKeys } from '../dom/keyboard'
import { combine } from '../dom/listen'
import { placeMenu, watchSize } from '../dom/placement'
import { writePosition } from '../dom/positionProperties'
import { raiseToTopLayer } from '../dom/topLayer'
import { onUserScroll } from '../dom/userScroll'

/** `gone`: there is nothing to show, or nowhere to show it. */
type Emit = (name: 'shown' | 'dismiss' | 'gone') => void

/** Raises, places and focuses the menu, and listens for it as long as it lives. Sets `isDialog` while it holds a text field. */
export function useRootPanel(root: MenuLevel, props: { request: MenuRequest, closeOnScroll: boolean }, isDialog: Ref<boolean>, emit: Emit): void {
	let teardown: Teardown | undefined

	/** Looks at the DOM, because the slot may hold wrappers that render anything or nothing. Returns whether there is content. */
	function inspect(host: HTMLElement): boolean {
		const hasContent = Boolean(host.querySelector('ul > *'))
		isDialog.value = Boolean(host.querySelector(`${TEXT_FIELD},select`))
		if (!hasContent) {
			emit('gone')
		}
		return hasContent
	}

	onMounted(() => {
		const host = root.panel
		const { request } = props
		const dismiss = () => emit('dismiss')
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
			listenForKeys(root, () => isDialog.value, dismiss),
			listenForDismissal(root, request.origin, dismiss),
			onUserScroll(host, request, () => props.closeOnScroll && dismiss()),
			watchSize(host, () => host.isConnected ? placeMenu(host, request) : emit('gone')),
			// Vue does not know where it has moved to.
			() => host.remove(),
		)
		// A pointer marks no entry until it moves, but a text field that leads the menu is ready for typing.
		const isOnFirst = request.input === 'keyboard' || host.querySelector(CONTROL)?.matches(TEXT_FIELD)
		focusItem(host, isOnFirst ? itemsOf(host)[0] : undefined)
		placeMenu(host, request).then(() => emit('shown'))
	})

	onBeforeUnmount(() => teardown?.())
}
