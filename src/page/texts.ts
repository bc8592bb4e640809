import { counted } from '../dialogs/texts'
import { fillPlaceholders } from '../l10n/catalogue'
import { n, t } from '../l10n/library'

/** `say` fills it in, as the user's locale writes numbers. */
const UNFILLED = { count: '{count}' }

/** The page's further words, by their key in `texts`. A text takes the placeholders that its default has. */
const TEXTS = {
	change: () => t('Change'),
	changeField: () => t('Change {field}'),
	filterByValue: () => t('Filter by this value'),
	filterBy: () => t('Filter by a value'),
	copyValue: () => t('Copy value'),
	copyRows: () => t('Copy rows'),
	valueCopied: () => t('The value was copied.'),
	rowsCopied: (count: number) => n('{count} row was copied.', '{count} rows were copied.', count, UNFILLED),
	clipboardRefused: () => t('The browser did not allow copying.'),
	back: () => t('Back'),

	fieldChanged: () => t('{field} of "{name}" was changed.'),
	fieldNotChanged: () => t('{field} of "{name}" could not be changed.'),
	changedMeanwhile: () => t('Someone else has changed this to "{value}" in the meantime. Try again to replace that.'),
	massChangeTitle: () => t('Change items'),
	massChangeQuestion: (count: number) => {
		return n('Set {field} to "{value}" for {count} item?', 'Set {field} to "{value}" for {count} items?', count, UNFILLED)
	},
	massChanged: (count: number) => n('{count} item was changed.', '{count} items were changed.', count, UNFILLED),
	massChangeFailed: (count: number) => n('{count} item could not be changed.', '{count} items could not be changed.', count, UNFILLED),

	columnMenu: () => t('Column {field}'),
	sortAscending: () => t('Sort ascending'),
	sortDescending: () => t('Sort descending'),
	hideColumn: () => t('Hide column'),
	columns: () => t('Columns'),

	undo: () => t('Undo'),
	undoing: () => t('Undoing …'),
	undone: () => t('That was undone.'),
	notAllUndone: () => t('Not everything was undone.'),
	leftAlone: () => t('"{name}": someone has changed {fields} since, so that stays.'),
	deleteRestorable: () => t('Delete "{name}"?'),
	massDeleteRestorable: (count: number) => n('Delete {count} item?', 'Delete {count} items?', count, UNFILLED),
	imported: (count: number) => n('{count} item was imported.', '{count} items were imported.', count, UNFILLED),
	ambiguousName: () => t('{field}: several items are called "{value}". Use the ID.'),
	unknownName: () => t('{field}: no item is called "{value}".'),

	moreActions: () => t('More actions'),
	filters: () => t('Filters'),
	selectAllFound: () => t('Select all {count}'),
	selectEveryPage: () => t('Select all pages'),
	clearSelection: () => t('Clear selection'),
	found: (count: number) => n('{count} item found', '{count} items found', count, UNFILLED),
	fetching: () => t('Loading all items: {count} of {total}'),
	fetchingUncounted: () => t('Loading all items: {count} so far'),
}

export type PageTexts = Partial<Record<keyof typeof TEXTS, string>>

type Placeholders = { count?: number } & Record<string, string | number | undefined>

/** One of the page's words with its placeholders still in it: the app's, else the translated one. */
export function pickText(page: { texts?: PageTexts | null }, key: keyof typeof TEXTS, count = 0): string {
	return page.texts?.[key] ?? TEXTS[key](count)
}

export function say(page: { texts?: PageTexts | null }, key: keyof typeof TEXTS, values: Placeholders = {}): string {
	const { count } = values
	const filled = { ...values, ...count !== undefined && counted(count) } as Record<string, string>
	return fillPlaceholders(pickText(page, key, count), filled)
}
