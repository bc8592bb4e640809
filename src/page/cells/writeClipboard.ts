export interface ClipboardContent {
	text: string
	html?: string
}

/** A page that is not served over HTTPS has no `navigator.clipboard`, and this older way still works there. */
function writeByCommand({ text, html }: ClipboardContent): boolean {
	function fill(event: ClipboardEvent): void {
		event.clipboardData?.setData('text/plain', text)
		if (html !== undefined) {
			event.clipboardData?.setData('text/html', html)
		}
		event.preventDefault()
	}
	document.addEventListener('copy', fill, true)
	try {
		return document.execCommand?.('copy') ?? false
	} finally {
		document.removeEventListener('copy', fill, true)
	}
}

/** Resolves to whether the browser allowed it. Call it in answer to a click or a key. */
export async function writeClipboard(content: ClipboardContent): Promise<boolean> {
	// `navigator.clipboard` may clean HTML of the attributes that keep a cell text, so markup goes by the command first.
	if (content.html !== undefined && writeByCommand(content)) {
		return true
	}
	try {
		await navigator.clipboard.writeText(content.text)
		return true
	} catch {
		return writeByCommand(content)
	}
}
