import { generateOcsUrl } from '@nextcloud/router'
import { buildHeaders, overrideContextMenuSettings } from 'nextcloud-context-menu'
import { attempt } from './attempt'
import { APP_ID } from './l10n'
import { RequestFailure } from './RequestFailure'

/** Stores whose menu this user's right-click opens, and then applies it to this page. */
export async function saveRightClickPreference(rightClickMenus: boolean): Promise<void> {
	await attempt(async () => {
		const response = await fetch(generateOcsUrl(`apps/provisioning_api/api/v1/config/users/${APP_ID}/right_click`), {
			method: 'POST',
			// Without the last header a 401 makes the browser ask for a password.
			headers: { ...buildHeaders(), Accept: 'application/json', 'X-Requested-With': 'XMLHttpRequest' },
			body: JSON.stringify({ configValue: rightClickMenus ? 'app' : 'browser' }),
		})
		if (!response.ok) {
			throw await RequestFailure.fromResponse(response)
		}
	})
	overrideContextMenuSettings({ rightClickMenus })
}
