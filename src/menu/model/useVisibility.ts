import type { Visibility } from '../../nextcloud/visibility'
import { shallowRef } from 'vue'
import { getCurrentUserGroups, getCurrentUserId, getKnownGroups } from '../../nextcloud/currentUser'
import { isWidgetVisible, needsGroups } from '../../nextcloud/visibility'

/** Answers the entries' `visibility` for one showing of the menu, and again once the user's groups have arrived. */
export function useVisibility() {
	const groups = shallowRef(getKnownGroups())
	let isRequested = false

	return {
		isAllowed(visibility: Visibility): boolean {
			if (!groups.value && !isRequested && needsGroups({ visibility })) {
				isRequested = true
				getCurrentUserGroups().then((loaded) => { groups.value = loaded })
			}
			return isWidgetVisible({ visibility }, getCurrentUserId(), groups.value)
		},
		isWaiting: (): boolean => !groups.value && isRequested,
	}
}

/** Asks ahead of the first opening, where entries that arrive late would move the others under the pointer. */
export function prefetchGroups(actions: unknown): void {
	try {
		if (Array.isArray(actions) && actions.some(needsGroups)) {
			getCurrentUserGroups()
		}
	} catch {
		// A faulty entry is reported when the menu opens.
	}
}
