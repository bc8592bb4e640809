// The page's one request for a menu: `useContextMenu` makes it, and a `CnContextMenu` takes it up.
import type { Input, MenuPosition, MenuRequest } from './dom/describeRequest'
import type { Point } from './dom/isAimingAt'
import { shallowRef } from 'vue'
import { checkVueVersion } from './adapter'
import { isLeftToBrowser, leaveToBrowser, protectBrowserMenu } from './dom/browserMenu'
import { describeRequest } from './dom/describeRequest'
import { reserveEarlyKeys } from './dom/earlyKeys'
import { signalHide } from './dom/hideSignal'
import { listenForLongPress } from './dom/longPress'
import { listenForMenuKey } from './dom/menuKey'
import { readPosition, writePosition } from './dom/positionProperties'
import { followWheel } from './dom/userScroll'
import { pageWide } from '../nextcloud/pageWide'
import { hasRightClickMenus } from '../nextcloud/settings'

export interface OwnedRequest extends MenuRequest {
	/** Resets the state of whoever asked, and tells one owner from another. */
	close?: () => void
}

checkVueVersion()

export const currentRequest = shallowRef<OwnedRequest | null>(null)

let isTaken = false

// From the import on: a plain `@contextmenu` listener gives no other sign that a page has menus.
if (typeof window !== 'undefined') {
	reserveEarlyKeys()
	listenForLongPress()
	listenForMenuKey()
	protectBrowserMenu()
	followWheel()
}

function wantsBrowserMenu(event: MouseEvent, input: Input): boolean {
	const isModified = input === 'mouse' && (event.shiftKey || event.altKey) && !event.defaultPrevented
	return event.type === 'contextmenu' && (isModified || !hasRightClickMenus())
}

/** Of nested targets, the innermost hears the event first and wins. */
function isAnsweredFurtherIn(event: Event): boolean {
	const answer = pageWide.answers.get(event)
	return Boolean(event.currentTarget && answer) && answer !== event.currentTarget
}

/** Answers an event with one of our menus, unless it is the browser's or an inner target's. */
export function claimEvent(event: Event, input: Input = describeRequest({ event }).input): boolean {
	if (wantsBrowserMenu(event as MouseEvent, input)) {
		leaveToBrowser(event)
	}
	if (isLeftToBrowser(event) || isAnsweredFurtherIn(event)) {
		return false
	}
	pageWide.answers.set(event, event.currentTarget)
	event.preventDefault?.()
	return true
}

/** Closes the open menu, of this copy of the library or another, because the user has asked for a new one. */
export function closeOtherMenus(): void {
	const previous = currentRequest.value
	signalHide('replaced')
	previous?.close?.()
}

function cornerOf(element: Element): Point {
	const { left, bottom } = element.getBoundingClientRect()
	return { x: left, y: bottom }
}

/** Makes this the page's request, unless the event is the browser's or an inner target's. */
export function requestMenu(position: MenuPosition, close: () => void): boolean {
	const { event } = position
	const request = describeRequest(position)
	if (event && !claimEvent(event, request.input)) {
		return false
	}
	const previous = currentRequest.value
	// A position that is not ours is another copy's, whose menu takes it along as it goes.
	const isAnotherOpen = previous ? previous.close !== close : readPosition(document.documentElement).x >= 0
	if (isAnotherOpen) {
		closeOtherMenus()
	}
	writePosition(document.documentElement, request.point ?? cornerOf(request.origin))
	isTaken = false
	currentRequest.value = { ...request, close }
	return true
}

/** Withdraws the request, if it is still this owner's. */
export function withdrawRequest(close: () => void): void {
	if (currentRequest.value?.close === close) {
		currentRequest.value = null
		writePosition(document.documentElement)
	}
}

/** The request, if no menu shows it yet. */
export const waitingRequest = (): OwnedRequest | null => isTaken ? null : currentRequest.value

export function takeRequest(): OwnedRequest | null {
	const request = waitingRequest()
	isTaken = true
	return request
}

/** Closes whichever menu is open. */
export function hideContextMenu(): void {
	signalHide('hidden')
	currentRequest.value?.close?.()
}
