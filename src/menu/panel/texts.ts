import type { MenuTexts } from './context'
import { t } from '../../l10n/menu'

type TextProps = Partial<Record<'menuLabel' | 'backLabel' | 'loadingText' | 'emptyText' | 'errorText', string>>

/** Each is translated when it is read, so that every opening speaks the page's current language and pays only for what it shows. */
export function createTexts(props: TextProps): MenuTexts {
	return {
		menu: () => props.menuLabel || t('Actions'),
		back: () => props.backLabel ?? t('Back'),
		loading: () => props.loadingText ?? t('Loading …'),
		empty: () => props.emptyText ?? t('No actions available'),
		error: () => props.errorText ?? t('Could not load the actions'),
	}
}
