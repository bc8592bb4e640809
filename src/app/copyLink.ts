import { showSuccess } from '@nextcloud/dialogs'
import { t } from './l10n'

export async function copyLink(link: string): Promise<void> {
	try {
		await navigator.clipboard.writeText(link)
		showSuccess(t('Link copied'))
	} catch {
		// A page that is not served over HTTPS has no clipboard, and the user may refuse it.
		window.prompt(t('Copy this link:'), link)
	}
}
