import { closest, lineOf } from './elements'
import { hasScreen } from './screen'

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
	const lacksStyles = mode === 'open' && hasScreen() && getComputedStyle(host).zIndex === 'auto'
	if (mode === 'closed' || lacksStyles) {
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

/** NcSelect and NcColorPicker put their popups in the body. That of a control in the menu becomes a part of it, and lies above it. */
export function adoptPopup(popup: HTMLElement): void {
	popup.dataset.cnPopup = ''
	raise(popup)
}
