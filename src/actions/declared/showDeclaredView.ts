import type { DeclaredView } from './format'
import { h, mountDetached } from '../../menu/adapter'
import { activeElement } from '../../menu/dom/elements'
import { returnFocus } from '../../menu/dom/focus'
import DeclaredDialog from './DeclaredDialog.vue'
import { overlayParent } from '../overlayParent'

/** Shows a declarative reply in a dialog, which removes itself when it is closed. */
export function showDeclaredView(name: string, view: DeclaredView): void {
	const opener = activeElement()

	function close(): void {
		host.destroy()
		// The dialog does so itself only if it had finished fading in.
		returnFocus(opener)
	}

	const host = mountDetached({
		name: 'DeclaredDialogHost',
		place: overlayParent(),
		setup: () => () => h(DeclaredDialog, { props: { name, view }, on: { close } }),
	})
}
