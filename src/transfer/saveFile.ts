import type { RecordFormat } from './types'

const EXTENSIONS = { excel: 'xlsx', csv: 'csv', json: 'json' }

/** Safari fetches the address only once the user has allowed the download. */
const ADDRESS_LIFETIME_MS = 60_000

const MAX_NAME_LENGTH = 100

/** Hands a file to the browser's downloads. `name` is any text, and has no extension. */
export function saveFile(blob: Blob, name: string, format: RecordFormat): void {
	const address = URL.createObjectURL(blob)
	const link = document.createElement('a')
	link.href = address
	link.download = `${[...name.replace(/[\\/:*?"<>|\p{Cc}\s]+/gu, ' ').trim()].slice(-MAX_NAME_LENGTH).join('')}.${EXTENSIONS[format]}`
	// Outside the document, where a dialog's focus trap cannot cancel the click.
	link.click()
	setTimeout(() => URL.revokeObjectURL(address), ADDRESS_LIFETIME_MS)
}
