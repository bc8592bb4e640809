// The page's one request for a menu: `useContextMenu` makes it, and a `CnContextMenu` takes it up.
import type { MenuPosition, MenuRequest } from './dom/describeRequest'
import type { Point } from './dom/isAimingAt'
import { shallowRef } from 'vue'
import { isLeftToBrowser, leaveToBrowser, protectBrowserMenu } from './dom/browserMenu'
import { describeRequest } from './dom/describeRequest'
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

export const currentRequest = shallowRef<OwnedRequest | null>(null)

let isTaken = false

// From the import on: a plain `@contextmenu` listener gives no other sign that a page has menus.
if (typeof window !== 'undefined') {
	listenForLongPress()
	listenForMenuKey()
	protectBrowserMenu()
	followWheel()
}

function isDeclined(event: Event, { input }: MenuRequest): boolean {
	if (event.type === 'contextmenu') {
		const { shiftKey, altKey, defaultPrevented } = event as MouseEvent
		if (!hasRightClickMenus() || (input === 'mouse' && (shiftKey || altKey) && !defaultPrevented)) {
			leaveToBrowser(event)
		}
	}
	// Of nested targets, the innermost hears the event first and wins.
	return isLeftToBrowser(event) || Boolean(event.currentTarget && (pageWide.answers.get(event) ?? event.currentTarget) !== event.currentTarget)
}

function cornerOf(element: Element): Point {
	const { left, bottom } = element.getBoundingClientRect()
	return { x: left, y: bottom }
}

/** Makes this the page's request, unless the event is the browser's or an inner target's. */
export function requestMenu(position: MenuPosition, close: () => void): boolean {
	const { event } = position
	const request = describeRequest(position)
	if (event) {
		if (isDeclined(event, request)) {
			return false
		}
		pageWide.answers.set(event, event.currentTarget)
		event.preventDefault?.()
	}
	const previous = currentRequest.value
	// A position that is not ours is another copy's, whose menu takes it along as it goes.
	if (previous ? previous.close !== close : readPosition(document.documentElement).x >= 0) {
		signalHide('replaced')
		previous?.close?.()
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
