// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an ambient module cannot be imported
/// <reference path="./reference.d.ts" />
import type { ItemValue, MenuAction } from '../../menu/entries/types'
import { mdiLinkPlus, mdiLinkVariant } from '@mdi/js'
import { t } from '../../l10n/library'
import { activeElement, closest } from '../../menu/dom/elements'
import { messageOf } from '../../nextcloud/values'
import { rememberFocus } from './rememberFocus'

export interface SmartPickerOptions<T = unknown> {
	/** Default: "Smart Picker". */
	label?: ItemValue<T, string>
	/** Gets a link, or the text that an app's own picker gave. By then the focus and the caret are back where they were. */
	onPick: (link: string, item: T) => unknown
}

/** The message that @nextcloud/vue rejects with when the picker is closed. */
const CANCELLED = 'User cancellation'

/** Resolves to `undefined` when the user cancels. */
async function pick(open: (isInsideViewer: boolean) => Promise<string>): Promise<string | undefined> {
	const restoreFocus = rememberFocus()
	try {
		// The Viewer's focus trap must be told of the picker.
		return await open(Boolean(closest(activeElement(), '#viewer')))
	} catch (error) {
		if (messageOf(error) !== CANCELLED) {
			throw error
		}
	} finally {
		// The picker's focus trap hands the focus back from a timer, and would take it from whatever `onPick` opens.
		await new Promise((resolve) => setTimeout(resolve))
		restoreFocus()
	}
}

/** A menu entry whose submenu lists the Smart Picker's providers. The picker's code loads when that submenu first opens. */
export function smartPickerAction<T = unknown>(options: SmartPickerOptions<T>): MenuAction<T> {
	if (typeof options?.onPick !== 'function') {
		throw new TypeError('smartPickerAction needs { onPick }, a function that takes the link.')
	}
	const { label, onPick } = options
	return {
		id: 'smartPicker',
		label: label ?? t('Smart Picker'),
		icon: mdiLinkPlus,
		async children() {
			const { anyLinkProviderId, getLinkWithPicker, searchProvider } = await import('@nextcloud/vue/functions/reference')
			return searchProvider('').map(({ id, title, icon_url: icon }): MenuAction<T> => ({
				id,
				label: title,
				icon: id === anyLinkProviderId ? mdiLinkVariant : icon,
				// A menu that stays open would lie over the picker, and keep the caret from being remembered.
				closeOnClick: true,
				async handler(item) {
					const link = await pick((isInsideViewer) => getLinkWithPicker(id, isInsideViewer))
					if (link) {
						await onPick(link, item)
					}
				},
			}))
		},
	}
}
