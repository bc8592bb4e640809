import type { MenuProps } from './types'
import { n, t } from '../../l10n/menu'

/** The menu's own words. Each is translated when it is read, so that every opening speaks the page's current language. */
export function createTexts(props: MenuProps) {
	return {
		menu: () => props.menuLabel || t('Actions'),
		back: () => props.backLabel ?? t('Back'),
		loading: () => props.loadingText ?? t('Loading …'),
		empty: () => props.emptyText ?? t('No actions available'),
		error: () => props.errorText ?? t('Could not load the actions'),
		selection(count: number) {
			return props.selectionText?.replaceAll('{count}', String(count)) ?? n('{count} item selected', '{count} items selected', count)
		},
	}
}
