import type { Ref } from 'vue'
import type { MenuRequest } from '../dom/describeRequest'
import type { Teardown } from '../dom/listen'
import type { LevelContext } from './context'
import type { MenuModel } from './useMenuModel'
import { getCurrentInstance, onBeforeUnmount, onMounted, onUpdated } from 'vue'
import { containEvents } from '../dom/containEvents'
import { listenForDismissal } from '../dom/dismissal'
import { TEXT_FIELD } from '../dom/elements'
import { CONTROL, focusItem, isFocusLost, itemsOf, panelControls, refocus, trackFocus } from '../dom/focus'
import { followPointer } from '../dom/hover'
import { listenForKeys } from '../dom/keyboard'
import { afterPaint, combine } from '../dom/listen'
import { placeMenu, watchSize } from '../dom/placement'
import { writePosition } from '../dom/positionProperties'
import { adoptPopups, raiseToTopLayer } from '../dom/topLayer'
import { onUserScroll } from '../dom/userScroll'
import { firstLimit } from './useLevel'

/** Raises, places and focuses the menu at each showing, and listens for it meanwhile. Sets `isDialog` while its list holds a text field. */
export function useRootPanel(root: LevelContext, model: MenuModel, isDialog: Ref<boolean>): void {
	const vm = getCurrentInstance()!.proxy
	const { showing, dismiss, cancel, panel } = model
	let teardown: Teardown | undefined
	/** The showing and the app's panel that are on screen. */
	let shown: unknown
	let shownPanel: string | undefined
	/** Where the focus was in the list when a panel took its place. */
	let focusedInList: LevelContext['focused']

	/** Looks at the DOM, because the slot may hold wrappers that render anything or nothing. Returns whether there is content. */
	function inspect(host: HTMLElement): unknown {
		isDialog.value = !panel() && Boolean(host.querySelector(`${TEXT_FIELD},select`))
		return panel() ?? host.querySelector('ul > *') ?? cancel()
	}

	function show(host: HTMLElement, request: MenuRequest): void {
		const place = host.parentNode!
		// Most menus fit at the pointer, and then need one layout only.
		writePosition(host, request.point)
		raiseToTopLayer(host, request.origin)
		const changes = new MutationObserver(() => {
			adoptPopups(vm)
			// Removing or moving the focused element drops the focus.
			return inspect(host) && isFocusLost() && refocus(root)
		})
		changes.observe(host, { childList: true, subtree: true })
		// Not in jsdom, which empties the body as it shuts down, and then has no document.
		if (screen.height) {
			changes.observe(document.body, { childList: true })
		}
		const own = teardown = combine(
			() => changes.disconnect(),
			trackFocus(root),
			followPointer(root),
			listenForKeys(root, isDialog, model),
			listenForDismissal(root, request.origin, dismiss),
			onUserScroll(host, request, () => model.props.closeOnScroll && dismiss()),
			// Vue does not know where it has moved to. Any move also takes it out of the top layer.
			() => place.append(host),
		)
		// A text field that leads the menu is ready for typing.
		if (!panel() && (request.input === 'keyboard' || host.querySelector(CONTROL)?.matches(TEXT_FIELD))) {
			focusItem(host, itemsOf(host)[0])
		}
		placeMenu(host, request).then(model.shown)
		// The first frame looks the same without these.
		afterPaint(() => {
			if (teardown === own) {
				// A pointer marks no entry until it moves.
				if (!root.focused) {
					focusItem(host)
				}
				teardown = combine(own, watchSize(host, () => host.isConnected ? placeMenu(host, request) : cancel()))
			}
		})
	}

	function follow(): void {
		const host = root.panel
		if (shown !== (shown = showing.value)) {
			teardown?.()
			teardown = shownPanel = root.focused = undefined
			root.limit.value = firstLimit()
			if (showing.value && inspect(host)) {
				show(host, showing.value.request)
			}
		}
		const before = shownPanel
		if (teardown && before !== (shownPanel = panel())) {
			root.focused = focusedInList = before ? focusedInList : root.focused
			shownPanel ? focusItem(host, panelControls(host)[0]) : refocus(root)
		}
	}

	onMounted(() => {
		containEvents(root.panel)
		follow()
	})
	onUpdated(follow)
	onBeforeUnmount(() => {
		teardown?.()
		teardown = undefined
		root.panel.remove()
	})
}
