import { showSuccess } from '@nextcloud/dialogs'
import type { FileEntry } from './dav/FileEntry'
import { t } from './l10n'
import { internalLink } from './links'

export async function copyLink(file: FileEntry): Promise<void> {
	const link = internalLink(file)
	try {
		await navigator.clipboard.writeText(link)
		showSuccess(t('Link copied'))
	} catch {
		// A page that is not served over HTTPS has no clipboard, and the user may refuse it.
		window.prompt(t('Copy this link:'), link)
	}
}
