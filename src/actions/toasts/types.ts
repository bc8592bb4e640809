/** The button that takes back what a toast tells of. */
interface ToastUndo {
	label: string
	run: () => unknown
}

export interface Toast {
	id: number
	kind: 'running' | 'success' | 'error'
	text: string
	undo?: ToastUndo
	/** Shows it near the foot of the window. At the top it would cover a list's buttons, with Undo where Add was. */
	isLow?: boolean
}
