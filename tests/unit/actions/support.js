import { nextTick, shallowRef, unref } from 'vue'
import { CnContextMenu } from '../../../src/index.ts'
import { flush, mountInPage } from '../menu/support.js'

export { choose, entry, flush, labels } from '../menu/support.js'

export const node = (basename, fields) => ({
	fileid: basename.charCodeAt(0),
	source: `http://localhost/remote.php/dav/files/me/R&D #1/${basename}`,
	root: '/files/me',
	path: `/R&D #1/${basename}`,
	dirname: '/R&D #1',
	basename,
	type: 'file',
	mime: 'audio/mpeg',
	permissions: 27,
	attributes: {},
	...fields,
})

export const toasts = () => [...document.querySelectorAll('.cn-toast__text')].map((toast) => `${toast.getAttribute('role')}: ${toast.textContent}`)

export function provideState(name, value) {
	document.body.append(Object.assign(document.createElement('input'), { id: `initial-state-${name}`, value: btoa(JSON.stringify(value)) }))
}

/** Mounts a menu, and returns a function that opens it anew for these items. */
export function menuOf(actions) {
	const [open, selection] = [shallowRef(false), shallowRef([])]
	mountInPage({
		render: (h) => h('div', [h(CnContextMenu, {
			props: { actions: unref(actions), open: open.value, targetItem: selection.value[0], selection: selection.value },
			on: { 'update:open': (value) => { open.value = value } },
		})]),
	})
	return async (...items) => {
		open.value = false
		await nextTick()
		selection.value = items
		open.value = true
		await flush()
	}
}
