import type { PageProps } from '../pageProps'
import type { List } from './useList'
import { isNarrowed } from '../../collection/view'
import { t } from '../../l10n/library'

interface NoRows {
	name: string
	failure?: string
	buttonLabel: string
}

/** Why there are no rows, unless that is simply because there are no records. */
export function describeNoRows(props: PageProps, { failure, view }: List): NoRows | undefined {
	if (failure.value) {
		return {
			name: props.loadErrorText ?? t('The list could not be loaded'),
			failure: failure.value.message,
			buttonLabel: props.retryLabel ?? t('Try again'),
		}
	}
	if (isNarrowed(view.value)) {
		return { name: props.noMatchText ?? t('Nothing matches'), buttonLabel: props.clearAllLabel ?? t('Clear filters') }
	}
	return undefined
}
