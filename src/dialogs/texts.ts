import { fillPlaceholders } from '../l10n/catalogue'
import { getUserLocale } from '../l10n/getUserLocale'
import { n, t } from '../l10n/library'

/** `{count}`, written as the user's locale does. */
export const counted = (count: number) => ({ count: count.toLocaleString(getUserLocale()) })

/** A text about a number of items: the one that a prop gives, else the translated one. */
export const countText = (own: unknown, usual: (count: number) => string, count: number): string =>
	typeof own === 'string' ? fillPlaceholders(own, counted(count)) : usual(count)

export interface MassTexts {
	title: () => string
	confirm: () => string
	question: (count: number) => string
	done: (count: number) => string
	failed: (count: number) => string
}

export const MASS_DELETE_TEXTS: MassTexts = {
	title: () => t('Delete items'),
	confirm: () => t('Delete'),
	question(count) {
		return n('Delete {count} item? This cannot be undone.', 'Delete {count} items? This cannot be undone.', count, counted(count))
	},
	done: (count) => n('{count} item was deleted.', '{count} items were deleted.', count, counted(count)),
	failed: (count) => n('{count} item could not be deleted.', '{count} items could not be deleted.', count, counted(count)),
}

export const MASS_COPY_TEXTS: MassTexts = {
	title: () => t('Copy items'),
	confirm: () => t('Copy'),
	question: (count) => n('Copy {count} item?', 'Copy {count} items?', count, counted(count)),
	done: (count) => n('{count} item was copied.', '{count} items were copied.', count, counted(count)),
	failed: (count) => n('{count} item could not be copied.', '{count} items could not be copied.', count, counted(count)),
}

export function describeStop(count: number): string {
	return n('Stopped with {count} item left.', 'Stopped with {count} items left.', count, counted(count))
}

export const describeProgress = (own: unknown, count: number, total: number): string =>
	fillPlaceholders(typeof own === 'string' ? own : t('{count} of {total} processed'), { ...counted(count), total: counted(total).count })

/** The names that a copy can get. The first is the default. */
export const getNamePatterns = (own?: readonly string[]): readonly string[] =>
	own?.length ? own : [t('Copy of {name}'), t('{name} - Copy'), t('{name} (Copy)')]
