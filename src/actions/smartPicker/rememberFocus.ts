import { activeElement } from '../../menu/dom/elements'

/** Returns a function that puts the focus back. A text field keeps its caret by itself; editable content does not. */
export function rememberFocus(): () => void {
	const element = activeElement() as HTMLElement | null
	const selection = element?.isContentEditable ? document.getSelection() : null
	const range = selection?.rangeCount ? selection.getRangeAt(0).cloneRange() : undefined
	return () => {
		element?.focus?.({ preventScroll: true })
		if (range && element?.contains(range.commonAncestorContainer)) {
			selection?.removeAllRanges()
			selection?.addRange(range)
		}
	}
}
