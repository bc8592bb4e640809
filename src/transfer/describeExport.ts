import type { ExportResult } from './types'
import { counted } from '../dialogs/texts'
import { n } from '../l10n/library'

/** The sentences that say what an export's file has. */
export function describeExport({ count, unreadCount = 0 }: ExportResult): string[] {
	const written = count === undefined ? [] : [n('{count} item was exported.', '{count} items were exported.', count, counted(count))]
	if (unreadCount === 0) {
		return written
	}
	const unread = n(
		'{count} item could not be opened, so the file has only its listed fields.',
		'{count} items could not be opened, so the file has only their listed fields.',
		unreadCount,
		counted(unreadCount),
	)
	return [...written, unread]
}
