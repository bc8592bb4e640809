import { targetOf } from './elements'

let wasPressOnText: boolean | undefined

function isOverSelection(event: MouseEvent): boolean {
	// Chromium keeps a shadow root's selection to that root.
	const root = (targetOf(event) as Node | null)?.getRootNode?.() as Partial<Document> | undefined
	const selection = root?.getSelection?.() ?? getSelection()
	const { clientX: x, clientY: y } = event
	if (!selection?.toString().trim()) {
		return false
	}
	const boxes = [...selection.getRangeAt(0).getClientRects?.() ?? []]
	return boxes.some(({ left, right, top, bottom }) => x >= left && x <= right && y >= top && y <= bottom)
}

/** To call on `mousedown`: macOS selects the word under a right-click before it asks for the menu. */
export function notePress(event: MouseEvent): void {
	wasPressOnText = event.button === 2 || event.ctrlKey ? isOverSelection(event) : undefined
}

/** Whether a right-click is on text that the user had selected, for which the browser's menu has Copy. */
export function isOnSelectedText(event: MouseEvent): boolean {
	// A long press selects a word by itself, and a key points at nothing.
	const isRightClick = (event as PointerEvent).pointerType !== 'touch' && (event.button === 2 || event.ctrlKey)
	return isRightClick && (wasPressOnText ?? isOverSelection(event))
}
