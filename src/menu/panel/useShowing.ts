import type { OwnedRequest } from '../currentRequest'
import type { Teardown } from '../dom/listen'
import { getCurrentInstance, onBeforeUnmount, onDeactivated, shallowRef, watch } from 'vue'
import { currentRequest, takeRequest, waitingRequest } from '../currentRequest'
import { describeRequest } from '../dom/describeRequest'
import { activeElement, closest, MENU } from '../dom/elements'
import { returnFocus } from '../dom/focus'
import { onHideSignal, signalHide } from '../dom/hideSignal'
import { readPosition } from '../dom/positionProperties'
import { isSameItem } from '../entries/selection'

/** One appearance of the menu. Moving to another row starts a new one. */
export interface Showing {
	request: OwnedRequest
	/** Gets the focus back. */
	opener?: Element | null
	/** Only a rehearsal has entries of its own. Nothing of the app's is called for it, or told of it. */
	actions?: unknown[]
}

/** For an app that sets `open` itself: the position properties if it wrote them, else the event being handled. */
const implicitRequest = (): OwnedRequest => describeRequest({ ...readPosition(document.documentElement), event: window.event })

const isMissing = (item: unknown) => item === null || item === undefined

/** When the menu shows, moves and goes, and what its parent is told of that. */
export function useShowing(props: { open?: boolean, targetItem?: unknown }) {
	const vm = getCurrentInstance()!.proxy
	const showing = shallowRef<Showing | null>(null)
	let stopListening: Teardown | undefined
	/** Set while a handler runs, so that `action` comes before `close` whatever the handler does. */
	let running: { closes: boolean } | undefined

	function show(request: OwnedRequest): void {
		stopListening?.()
		const focused = activeElement()
		const isOnPage = focused !== document.body && !closest(focused, MENU)
		const previousOpener = showing.value?.opener
		signalHide('replaced')
		stopListening = onHideSignal((reason) => reason === 'replaced' ? dismiss() : cancel())
		showing.value = { request, opener: request.anchor ?? (isOnPage ? focused : previousOpener) }
	}

	/** Returns what was showing. */
	function hide(): Showing | null {
		const ended = showing.value
		showing.value = null
		if (ended) {
			stopListening?.()
			returnFocus(ended.opener)
		}
		return ended
	}

	/** The program closes the menu. */
	function cancel(): void {
		const ended = hide()
		if (ended) {
			vm.$emit('update:open', false)
			ended.request.close?.()
		}
	}

	/** The user closes the menu. */
	function dismiss(): void {
		if (running) {
			running.closes = true
		} else if (hide()) {
			vm.$emit('update:open', false)
			vm.$emit('close')
		}
	}

	function run(action: () => void, closes: boolean): void {
		// A second click can come before Vue has taken the menu away.
		if (!showing.value) {
			return
		}
		const { request, opener } = showing.value
		const own = running = { closes }
		if (closes) {
			// Before the handler, so that a dialog it opens knows where the focus goes afterwards.
			returnFocus(opener)
		}
		action()
		running = undefined
		const isReopening = request.close && waitingRequest()?.close === request.close
		if (own.closes && !isReopening) {
			dismiss()
		}
	}

	watch([() => props.open, () => props.targetItem, currentRequest], ([open, item], [wasOpen, previousItem]) => {
		if (!open) {
			hide()
			return
		}
		const request = takeRequest()
		if (request || !wasOpen) {
			show(request ?? implicitRequest())
		} else if (isMissing(item) && !isMissing(previousItem)) {
			cancel()
		} else if (showing.value && !showing.value.request.close && !isSameItem(item, previousItem)) {
			show(implicitRequest())
		}
	}, { immediate: true })

	onDeactivated(cancel)
	onBeforeUnmount(cancel)

	return { showing, cancel, dismiss, run }
}
