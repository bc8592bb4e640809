import type { OwnedRequest } from '../currentRequest'
import type { Teardown } from '../dom/listen'
import type { MenuProps, Opening, Showing } from './types'
import { getCurrentInstance, onBeforeUnmount, onDeactivated, shallowRef, watch } from 'vue'
import { currentRequest, takeRequest, waitingRequest } from '../currentRequest'
import { describeRequest } from '../dom/describeRequest'
import { activeElement, closest, MENU } from '../dom/elements'
import { returnFocus, returnFocusAloud } from '../dom/focus'
import { onHideSignal, signalHide } from '../dom/hideSignal'
import { readPosition } from '../dom/positionProperties'
import { isSameItem } from '../entries/selection'

type FocusReturn = typeof returnFocusAloud

/** For an app that sets `open` itself: the position properties if it wrote them, else the event being handled. */
const implicitRequest = (): OwnedRequest => describeRequest({ ...readPosition(document.documentElement), event: window.event })

const isMissing = (item: unknown) => item === null || item === undefined

/** When the menu shows, moves and goes, and what its parent is told of that. */
export function useShowing(props: MenuProps) {
	const instance = getCurrentInstance()!.proxy!
	const showing = shallowRef<Showing | null>(null)
	let stopListening: Teardown | undefined
	/** Set while a handler runs, so that `action` comes before `close` whatever the handler does. */
	let running: { closes: boolean } | undefined

	const currentOpening = (): Opening | undefined => showing.value?.kind === 'opening' ? showing.value : undefined

	function show(request: OwnedRequest): void {
		stopListening?.()
		const focused = activeElement()
		const isFocusOnPage = focused !== document.body && !closest(focused, MENU)
		const opener = request.anchor ?? (isFocusOnPage ? focused : currentOpening()?.opener)
		signalHide('replaced')
		stopListening = onHideSignal((reason) => reason === 'replaced' ? dismiss() : cancel())
		showing.value = { kind: 'opening', request, opener }
	}

	/** Returns the opening that has ended, if there was one. */
	function hide(giveFocusTo: FocusReturn = returnFocus): Opening | undefined {
		const ended = currentOpening()
		showing.value = null
		if (ended) {
			stopListening?.()
			giveFocusTo(ended.opener, ended.request.origin)
		}
		return ended
	}

	/** The program closes the menu. */
	function cancel(): void {
		const ended = hide()
		if (ended) {
			instance.$emit('update:open', false)
			ended.request.close?.()
		}
	}

	function closeForUser(giveFocusTo: FocusReturn): void {
		if (running) {
			running.closes = true
		} else if (hide(giveFocusTo)) {
			instance.$emit('update:open', false)
			instance.$emit('close')
		}
	}

	/** The user closes the menu. */
	const dismiss = () => closeForUser(returnFocus)
	/** The user leaves it with Escape or Tab. */
	const dismissByKey = () => closeForUser(returnFocusAloud)

	function run(action: () => void, closes: boolean): void {
		const opening = currentOpening()
		// A second click can come before Vue has taken the menu away.
		if (!opening) {
			return
		}
		const thisRun = { closes }
		running = thisRun
		if (closes) {
			// Before the handler, so that a dialog it opens knows where the focus goes afterwards.
			returnFocus(opening.opener)
		}
		action()
		running = undefined
		const { close } = opening.request
		const isReopening = close && waitingRequest()?.close === close
		if (thisRun.closes && !isReopening) {
			dismiss()
		}
	}

	watch([() => props.open, () => props.targetItem, currentRequest], ([open, item], [wasOpen, previousItem]) => {
		if (!open) {
			hide()
			return
		}
		const request = takeRequest()
		const isOpenedByProp = showing.value && !showing.value.request.close
		if (request || !wasOpen) {
			show(request ?? implicitRequest())
		} else if (isMissing(item) && !isMissing(previousItem)) {
			cancel()
		} else if (isOpenedByProp && !isSameItem(item, previousItem)) {
			show(implicitRequest())
		}
	}, { immediate: true })

	onDeactivated(cancel)
	onBeforeUnmount(cancel)

	return { showing, cancel, dismiss, dismissByKey, run }
}
