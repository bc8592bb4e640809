import type Vue from 'vue'
import { closest, lineOf } from './elements'

const WIDTH = '--cn-ctx-menu-width'

/** A page outside a modal dialog or a full-screen element is inert, so the menu has to be inside. */
function requiredParent(origin: Element): Element | null {
	const dialog = closest(origin, 'dialog,[role=dialog],[role=alertdialog],[aria-modal=true]')
	const { fullscreenElement } = document
	return fullscreenElement && !fullscreenElement.contains(dialog) ? fullscreenElement : dialog
}

/** The menu stays in a shadow root, unless that hides it from the window's listeners or its styles are outside. */
function leaveShadowRoot(host: HTMLElement): void {
	const { mode } = host.getRootNode() as Partial<ShadowRoot>
	// Without a screen, as in jsdom, there are no styles anywhere.
	if (mode === 'closed' || (mode && screen.height && getComputedStyle(host).zIndex === 'auto')) {
		document.body.append(host)
	}
}

function raise(element: HTMLElement): void {
	if (element.isConnected && element.showPopover) {
		element.popover = 'manual'
		element.showPopover()
	}
}

/** Shows the menu above everything, free of its ancestors' transforms and clipping. */
export function raiseToTopLayer(host: HTMLElement, origin: Element): void {
	host.style.setProperty(WIDTH, '')
	leaveShadowRoot(host)
	const parent = requiredParent(origin)
	if (parent && !lineOf(host).includes(parent)) {
		host.style.setProperty(WIDTH, getComputedStyle(host).getPropertyValue(WIDTH))
		parent.append(host)
	}
	// `auto` is skipped: it follows one cell's text, not the page.
	host.dir = closest(origin, '[dir=ltr],[dir=rtl]')?.dir ?? ''
	raise(host)
}

/** NcSelect and NcColorPicker put their popups in the body. Those of controls in `menu` become a part of it, and lie above it. */
export function adoptPopups(menu: Vue): void {
	for (const element of document.body.children as HTMLCollectionOf<HTMLElement & { __vue__?: Vue }>) {
		for (let vm: Vue | null | undefined = element.__vue__; vm; vm = vm.$parent) {
			if (vm.$parent === menu) {
				element.dataset.cnPopup = ''
				raise(element)
			}
		}
	}
}
