export interface Toast {
	id: number
	kind: 'running' | 'success' | 'error'
	text: string
}
