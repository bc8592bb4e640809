import type { Placeholders } from '../l10n/catalogue'
import { counted } from '../dialogs/texts'
import { fillPlaceholders } from '../l10n/catalogue'
import { n, t } from '../l10n/library'

/** The import dialog's texts, by the name of the prop that overrides each. `count` chooses the plural. */
const IMPORT_TEXTS = {
	dialogTitle: () => t('Import'),
	confirmLabel: () => t('Import'),
	cancelLabel: () => t('Cancel'),
	closeLabel: () => t('Close'),
	stopLabel: () => t('Stop'),
	selectFileLabel: () => t('Select file'),
	dropText: () => t('or drop it here'),
	supportedFormatsLabel: () => t('Supported file types:'),
	oneFileText: () => t('Drop one file at a time.'),
	readingText: () => t('Reading the file …'),
	sheetLabel: () => t('Sheet'),
	hiddenSheetLabel: () => t('{name} (hidden)'),
	headerRowLabel: () => t('Header row'),
	noHeaderLabel: () => t('No header'),
	encodingLabel: () => t('Text encoding'),
	readAsLabel: () => t('Read {example} as'),
	dayFirstLabel: () => t('Day, then month'),
	monthFirstLabel: () => t('Month, then day'),
	decimalPointLabel: () => t('A number with a decimal point'),
	decimalCommaLabel: () => t('A number with a decimal comma'),
	columnsHeading: () => t('Which column goes to which field'),
	skipColumnLabel: () => t('Do not import'),
	ownFieldLabel: () => t('Keep as "{name}"'),
	noColumnsText: () => t('Choose a field for at least one column.'),
	missingFieldsText: () => t('New items need these fields, which no column fills: {fields}'),
	previewHeading: () => t('The first rows, as they will be stored'),
	rowLabel: () => t('Row'),
	readyText: (count: number) => n('{count} row is ready to import.', '{count} rows are ready to import.', count, counted(count)),
	leftOutText: (count: number) => {
		const shown = counted(count)
		return n('{count} row has a problem and will be left out.', '{count} rows have problems and will be left out.', count, shown)
	},
	problemsHeading: () => t('Problems'),
	problemRowText: () => t('Row {row}'),
	showMoreLabel: () => t('Show more'),
	importingText: () => t('Importing …'),
	stoppingText: () => t('Stopping …'),
	successText: () => t('The import is done.'),
	partialText: () => t('Not everything was imported.'),
	errorText: () => t('The import failed.'),
	foundLabel: () => t('Found'),
	createdLabel: () => t('Created'),
	updatedLabel: () => t('Updated'),
	failedLabel: () => t('Failed'),
	importedRowsText: () => t('Rows that went in: {rows}'),
	unknownRowsText: () => t('Rows that got no answer, and may have gone in: {rows}'),
	skippedRowsText: () => t('Rows that were not sent: {rows}'),
	unknownText: () => t('No answer came. Check whether this row went in before you import it again.'),
	skippedText: () => t('Not sent, because the import was stopped.'),
	downloadLabel: () => t('Download the rows that did not go in'),
	failedFileName: () => t('{name} (not imported)'),
}

export type ImportTextName = keyof typeof IMPORT_TEXTS

export type ImportText = (name: ImportTextName, placeholders?: Placeholders) => string

type TextProps = Record<ImportTextName, StringConstructor>

export const importTextProps = (): TextProps => Object.fromEntries(Object.keys(IMPORT_TEXTS).map((name) => [name, String])) as TextProps

/** Makes the function that gives a text: the prop's, else the translated one. */
export function createImportText(props: Partial<Record<ImportTextName, string>>): ImportText {
	return (name, placeholders = {}) => {
		const count = Number(placeholders.count ?? 0)
		return fillPlaceholders(props[name] ?? IMPORT_TEXTS[name](count), { ...placeholders, ...counted(count) })
	}
}
