import type { Placeholders } from '../../l10n/catalogue'
import { fillPlaceholders } from '../../l10n/catalogue'
import { t } from '../../l10n/library'

/** What the reader can say, by the name under which the import dialog's `messages` rewords it. */
const MESSAGES = {
	// About the whole file
	unreadable: () => t('The file could not be opened. It may have been moved or changed, so select it again.'),
	unsupported: () => t('This is not a CSV, TSV, XLSX, JSON or JSON Lines file. Save it in one of those formats.'),
	emptyFile: () => t('The file is empty.'),
	tooLarge: () => t('The file is larger than {limit} MB. Split it into smaller files.'),
	tooLargeUnpacked: () => t('The workbook is larger than {limit} MB when unpacked. Split it, or save it as CSV.'),
	tooManyRows: () => t('The file has more than {limit} rows. Split it into smaller files.'),
	tooManyColumns: () => t('The file has more than {limit} columns.'),
	protectedWorkbook: () => t('This workbook has a password, or is in the old XLS format. Save it as XLSX, without a password.'),
	damagedWorkbook: () => t('The workbook is damaged or incomplete. Open it and save it again.'),
	unknownEncoding: () => t('The encoding of the file could not be told. Save the file as UTF-8.'),
	wrongEncoding: () => t('Line {line} has characters that are not valid {encoding}. Save the file as UTF-8.'),
	unclosedQuote: () => t('Row {row} has a quote (") that is not closed properly, so the rows after it cannot be told apart.'),
	brokenHeader: () => t('The header in row {row} has a stray quote (").'),
	invalidJson: () => t('The file is not valid JSON: {reason}'),
	noRecords: () => t('The JSON holds no list of records.'),
	repeatedHead: () => t('The head "{head}" is repeated: columns {first} and {second} are for the same field.'),
	mixedDateOrders: () => {
		return t('The column "{column}" has the day first in row {dayRow} ({day}), and the month first in row {monthRow} ({month}).')
	},

	// About a row
	strayQuote: () => t('A quoted value has a stray quote ("). Write a quote inside a value twice.'),
	tooManyCells: () => t('The row has more cells than the header. Put quotes around a value that holds the separator.'),
	headerRow: () => t('The row repeats the header.'),
	totalsRow: () => t('The row holds the totals of the rows above it.'),
	noteRow: () => t('The row looks like a note below the table.'),
	notRecord: () => t('This is not a JSON object.'),
	repeatedId: () => t('The ID {value} is in row {row} already.'),
	heldRow: () => t('Correct the row, and then empty its cell "{column}".'),

	// About a cell
	required: () => t('A value is required.'),
	notText: () => t('{value} is not text.'),
	notNumber: () => t('{value} is not a number.'),
	notInteger: () => t('{value} is not a whole number.'),
	ambiguousNumber: () => t('{value} is ambiguous, because the column has both decimal points and decimal commas.'),
	tooManyDigits: () => t('{value} has more digits than a number can hold.'),
	lostDigits: () => t('{value} has lost digits in a spreadsheet. Format the column as text, and enter it again.'),
	notBoolean: () => t('{value} is neither yes nor no.'),
	notDate: () => t('{value} is not a date. Write it like 2026-12-31.'),
	unwantedTime: () => t('{value} has a time, but the field holds only a date.'),
	notTime: () => t('{value} is not a time. Write it like 14:30.'),
	notObject: () => t('{value} is not a JSON object.'),
	notList: () => t('{value} is not a list.'),
	notEmail: () => t('{value} is not an email address.'),
	notInEnum: () => t('{value} is not one of: {choices}.'),
	minimum: () => t('{value} is less than {limit}.'),
	maximum: () => t('{value} is more than {limit}.'),
	exclusiveMinimum: () => t('{value} is not more than {limit}.'),
	exclusiveMaximum: () => t('{value} is not less than {limit}.'),
	multipleOf: () => t('{value} is not a multiple of {limit}.'),
	minLength: () => t('{value} is too short (at least {limit}).'),
	maxLength: () => t('{value} is too long (at most {limit}).'),
	pattern: () => t('{value} does not match the pattern {pattern}.'),
	formulaError: () => t('The cell has the error {error}.'),
	uncalculated: () => t('The formula has no result. Open the workbook and save it again.'),
}

export type FlawName = keyof typeof MESSAGES

export type ImportMessages = Partial<Record<FlawName, string>>

/** What is wrong with a file, a row or a cell. */
export class Flaw {

	readonly name: FlawName
	readonly placeholders: Placeholders

	constructor(name: FlawName, placeholders: Placeholders = {}) {
		this.name = name
		this.placeholders = placeholders
	}

	/** In the app's words, else translated. */
	describe(messages?: ImportMessages): string {
		return fillPlaceholders(messages?.[this.name] ?? MESSAGES[this.name](), this.placeholders)
	}

}

/** A flaw that ends the reading. */
export class FileError extends Error {

	readonly flaw: Flaw

	constructor(name: FlawName, placeholders?: Placeholders, cause?: unknown) {
		const flaw = new Flaw(name, placeholders)
		super(flaw.describe(), cause === undefined ? undefined : { cause })
		this.flaw = flaw
	}

}
