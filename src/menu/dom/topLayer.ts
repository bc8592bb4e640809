import { closest } from './elements'

const WIDTH = '--cn-ctx-menu-width'

/** A page outside a modal dialog or a full-screen element is inert, so the menu has to be inside. */
function requiredParent(origin: Element): Element | null {
	const dialog = closest(origin, 'dialog,[role=dialog],[role=alertdialog],[aria-modal=true]')
	const { fullscreenElement } = document
	return fullscreenElement && !fullscreenElement.contains(dialog) ? fullscreenElement : dialog
}

/** Shows the menu above everything, free of its ancestors' transforms and clipping. */
export function raiseToTopLayer(host: HTMLElement, origin: Element): void {
	const parent = requiredParent(origin)
	if (parent && !parent.contains(host)) {
		host.style.setProperty(WIDTH, getComputedStyle(host).getPropertyValue(WIDTH))
		parent.append(host)
	}
	// `auto` is skipped: it follows one cell's text, not the page.
	const direction = closest(origin, '[dir=ltr],[dir=rtl]')?.dir
	if (direction) {
		host.dir = direction
	}
	if (host.isConnected && 'showPopover' in host) {
		host.popover = 'manual'
		host.showPopover()
	}
}
