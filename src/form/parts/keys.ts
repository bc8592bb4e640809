import { isComposing } from '../../nextcloud/isComposing'

const ONE_LINE = 'input:not([type="button"], [type="file"], [type="color"])'

/** Makes a form's `keydown` listener: Enter in a one-line field sends, and so does Ctrl+Enter anywhere. */
export function sendOnEnter(send: () => void): (event: KeyboardEvent) => void {
	return (event) => {
		const isMeant = event.ctrlKey || event.metaKey || (event.target as Element).matches(ONE_LINE)
		if (event.key === 'Enter' && isMeant && !event.defaultPrevented && !isComposing(event)) {
			event.preventDefault()
			if (!event.repeat) {
				send()
			}
		}
	}
}
