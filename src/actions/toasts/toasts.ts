// Not @nextcloud/dialogs: it imports Node's `path`, so every app that imports this package would need a polyfill to build.
import type { DetachedRoot } from '../../menu/adapterTypes'
import type { Toast } from './types'
import { shallowRef } from 'vue'
import { t } from '../../l10n/library'
import { h, mountDetached } from '../../menu/adapter'
import { overlayParent } from '../overlayParent'
import ToastStack from './ToastStack.vue'

/** A quicker action would only flash its indicator. */
const SLOW_AFTER_MS = 300

/** Quick work must not bury the page under its toasts. */
const MAX_SUCCESSES = 3

const toasts = shallowRef<Toast[]>([])
const covers = shallowRef<symbol[]>([])
let lastId = 0
let stack: DetachedRoot | undefined

function hideToast(id: number): void {
	toasts.value = toasts.value.filter((toast) => toast.id !== id)
}

/** Puts the empty stack on the page. Screen readers announce only what is added to a live region that they already know. */
export function prepareToasts(): void {
	if (!stack?.element.isConnected) {
		stack?.destroy()
		toasts.value = []
		stack = mountDetached({
			name: 'ToastHost',
			setup: () => () => h(ToastStack, { props: { toasts: toasts.value, isUnderDialogs: covers.value.length > 0 }, on: { close: hideToast } }),
		})
	}
	if (stack.element.parentNode !== overlayParent()) {
		overlayParent().append(stack.element)
	}
}

/** Shows plain text, and returns a function that hides it. */
export function showToast(kind: Toast['kind'], text: string, options: Pick<Toast, 'undo' | 'isLow'> = {}): () => void {
	const id = ++lastId
	prepareToasts()
	// Errors stay, so retries would pile up copies.
	const all = [...toasts.value.filter((toast) => toast.kind !== 'error' || toast.text !== text), { id, kind, text, ...options }]
	const outdated = all.filter((toast) => toast.kind === 'success').slice(0, -MAX_SUCCESSES)
	toasts.value = all.filter((toast) => !outdated.includes(toast))
	return () => hideToast(id)
}

/** Lets a dialog cover the toasts, which would hide its fields, until the returned function is called. */
export function coverToasts(): () => void {
	// No counter: Vue 2 calls a watcher's clean-up again at each later change.
	const cover = Symbol('cover')
	covers.value = [...covers.value, cover]
	return () => { covers.value = covers.value.filter((other) => other !== cover) }
}

/** Says that a slow action is running, until the returned function is called. */
export function showRunning(action: string): () => void {
	let hide: (() => void) | undefined
	const timer = setTimeout(() => { hide = showToast('running', t('"{action}" is running …', { action })) }, SLOW_AFTER_MS)
	return () => {
		clearTimeout(timer)
		hide?.()
	}
}
