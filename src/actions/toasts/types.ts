/** The button that takes back what a toast tells of. */
export interface ToastUndo {
	label: string
	run: () => unknown
}

export interface Toast {
	id: number
	kind: 'running' | 'success' | 'error'
	text: string
	undo?: ToastUndo
}
