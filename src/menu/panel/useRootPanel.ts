import type { Ref } from 'vue'
import type { MenuRequest } from '../dom/describeRequest'
import type { Teardown } from '../dom/listen'
import type { Showing } from '../model/types'
import type { MenuModel } from '../model/useMenuModel'
import type { LevelContext } from './context'
import { getCurrentInstance, onBeforeUnmount, onMounted, onUpdated } from 'vue'
import { elementsInBody } from '../adapter'
import { containEvents } from '../dom/containEvents'
import { listenForDismissal } from '../dom/dismissal'
import { TEXT_FIELD } from '../dom/elements'
import { CONTROL, focusItem, focusListAloud, isFocusLost, itemsOf, panelControls, refocusAloud, trackFocus } from '../dom/focus'
import { followPointer } from '../dom/hover'
import { listenForKeys } from '../dom/keyboard'
import { combine } from '../dom/listen'
import { onRowLoss } from '../dom/onRowLoss'
import { placeMenu, watchSize } from '../dom/placement'
import { writePosition } from '../dom/positionProperties'
import { afterPaint, hasScreen } from '../dom/screen'
import { adoptPopup, raiseToTopLayer } from '../dom/topLayer'
import { onUserScroll } from '../dom/userScroll'
import { firstLimit } from './useLevel'

/** One showing, while it is on screen. */
interface Presence {
	teardowns: Teardown[]
	/** The app's panel that is rendered in the list's place. */
	panelSlot?: string
	/** Where the focus was in the list when a panel took its place. */
	focusedInList?: LevelContext['focused']
}

/** Raises, places and focuses the menu at each showing, and listens for it meanwhile. Sets `isDialog` while its list holds a text field. */
export function useRootPanel(root: LevelContext, model: MenuModel, isDialog: Ref<boolean>): void {
	const instance = getCurrentInstance()!.proxy!
	let rendered: Showing | null = null
	let presence: Presence | undefined

	/** Looks at the DOM, because the slot may hold wrappers that render anything or nothing. Closes a menu that has no content. */
	function inspectContent(): boolean {
		const hasPanel = Boolean(model.panelSlot())
		isDialog.value = !hasPanel && Boolean(root.panel.querySelector(`${TEXT_FIELD},select`))
		const hasContent = hasPanel || Boolean(root.panel.querySelector('ul > *'))
		if (!hasContent) {
			model.cancel()
		}
		return hasContent
	}

	/** A dialog among content that outlives the menu needs no menu around it. */
	const isPopup = (element: Element) => !(model.keepsContent && element.matches('[aria-modal=true]'))

	function watchContent(): Teardown {
		const observer = new MutationObserver(() => {
			elementsInBody(instance).filter((element) => !element.contains(root.panel) && isPopup(element)).forEach(adoptPopup)
			// Removing or moving the focused element drops the focus.
			if (inspectContent() && isFocusLost()) {
				refocusAloud(root)
			}
		})
		observer.observe(root.panel, { childList: true, subtree: true })
		// Not in jsdom, which empties the body as it shuts down, and then has no document.
		if (hasScreen()) {
			observer.observe(document.body, { childList: true })
		}
		return () => observer.disconnect()
	}

	function onScroll(): void {
		if (model.props.closeOnScroll) {
			model.dismiss()
		}
	}

	function appear(request: MenuRequest): void {
		const host = root.panel
		const place = host.parentNode!
		// Most menus fit at the pointer, and then need one layout only.
		writePosition(host, request.point)
		raiseToTopLayer(host, request.origin)
		const teardowns = [
			watchContent(),
			trackFocus(root),
			followPointer(root),
			// Ahead of the keys' listener, which ends the events that it uses.
			listenForDismissal(root, request.origin, model),
			listenForKeys(root, isDialog, model),
			onUserScroll(host, request, onScroll),
			onRowLoss(request.row, model.cancel),
			// Vue does not know where it has moved to. Any move also takes it out of the top layer.
			() => place.append(host),
		]
		presence = { teardowns }

		const startsWithTextField = host.querySelector(CONTROL)?.matches(TEXT_FIELD)
		if (!model.panelSlot() && (request.input === 'keyboard' || startsWithTextField)) {
			focusItem(host, itemsOf(host)[0])
		}
		placeMenu(host, request).then(model.onPlaced)

		// The first frame looks the same without these.
		afterPaint(() => {
			if (presence?.teardowns !== teardowns) {
				return
			}
			// A pointer marks no entry until it moves.
			const stopPointing = root.focused ? undefined : focusListAloud(host)
			const stopWatching = watchSize(host, () => host.isConnected ? placeMenu(host, request) : model.cancel())
			teardowns.push(combine(stopPointing, stopWatching))
		})
	}

	function disappear(): void {
		combine(...presence?.teardowns ?? [])()
		presence = undefined
		root.focused = undefined
	}

	function followShowing(): void {
		if (rendered === model.showing.value) {
			return
		}
		rendered = model.showing.value
		disappear()
		root.limit.value = firstLimit()
		if (rendered && inspectContent()) {
			appear(rendered.request)
		}
	}

	/** The focus goes into a panel, and back to the entry that led there. */
	function followPanel(): void {
		const panelSlot = model.panelSlot()
		if (!presence || presence.panelSlot === panelSlot) {
			return
		}
		if (!presence.panelSlot) {
			presence.focusedInList = root.focused
		}
		presence.panelSlot = panelSlot
		root.focused = presence.focusedInList
		if (panelSlot) {
			focusItem(root.panel, panelControls(root.panel)[0])
		} else {
			refocusAloud(root)
		}
	}

	function follow(): void {
		followShowing()
		followPanel()
	}

	onMounted(() => {
		containEvents(root.panel)
		follow()
	})
	onUpdated(follow)
	onBeforeUnmount(() => {
		disappear()
		root.panel.remove()
	})
}
