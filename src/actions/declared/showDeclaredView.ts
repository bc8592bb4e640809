import type { DeclaredView } from './format'
import { h, mountDetached } from '../../menu/adapter'
import DeclaredDialog from './DeclaredDialog.vue'
import { overlayParent } from '../overlayParent'

/** Shows a declarative reply in a dialog, which removes itself when it is closed. */
export function showDeclaredView(name: string, view: DeclaredView): void {
	const host = mountDetached({
		name: 'DeclaredDialogHost',
		place: overlayParent(),
		setup: () => () => h(DeclaredDialog, { props: { name, view }, on: { close: () => host.destroy() } }),
	})
}
