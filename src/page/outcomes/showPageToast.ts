import type { Toast } from '../../actions/toasts/types'
import { showToast } from '../../actions/toasts/toasts'

/** Returns the function that hides it. */
export function showPageToast(kind: Toast['kind'], text: string, undo?: Toast['undo']): () => void {
	return showToast(kind, text, { undo, isLow: true })
}
