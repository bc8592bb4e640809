import type { DeclaredView } from './format'
import Vue from 'vue'
import DeclaredDialog from './DeclaredDialog.vue'
import { overlayParent } from '../overlayParent'

/** Shows a declarative reply in a dialog, which removes itself when it is closed. */
export function showDeclaredView(name: string, view: DeclaredView): void {
	const host: Vue = new Vue({
		name: 'DeclaredDialogHost',
		render: (h) => h(DeclaredDialog, { props: { name, view }, on: { close: () => host.$destroy() } }),
	})
	host.$mount(overlayParent().appendChild(document.createElement('div')))
}
