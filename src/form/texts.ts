import type { Placeholders } from '../l10n/catalogue'
import { fillPlaceholders } from '../l10n/catalogue'
import { n, t } from '../l10n/library'

/** The form's own words. Each gets its placeholders. */
const TEXTS = {
	loading: () => t('Loading …'),
	retry: () => t('Try again'),
	saving: () => t('Saving …'),
	failed: () => t('The item could not be saved.'),
	refused: () => t('The server did not accept these values.'),
	discardQuestion: () => t('Discard your changes?'),
	discard: () => t('Discard'),
	keepEditing: () => t('Keep editing'),
	conflict: () => t('Someone else has changed this item in the meantime. Choose a value at each marked field, then save again.'),
	theirValue: () => t('Someone else changed this to:'),
	theirEmptyValue: () => t('Someone else emptied this field.'),
	keepMine: () => t('Keep mine'),
	useTheirs: () => t('Use theirs'),
	yes: () => t('Yes'),
	no: () => t('No'),
	add: () => t('Add'),
	addTo: (values) => t('Add to {label}', values),
	remove: (values) => t('Remove {label}', values),
	variant: () => t('Variant'),
	readOnly: () => t('Read-only'),
	locked: () => t('This field cannot be changed.'),
	noMatches: () => t('No items found'),
	searchFailed: () => t('The search failed. Try again.'),
	jsonTag: () => 'JSON',
	filledByServer: () => t('Filled in automatically if left empty.'),

	required: () => t('This field is required.'),
	invalid: () => t('This value is not allowed.'),
	combination: (values) => t('These values are not allowed together, or one is missing: {fields}', values),
	enum: () => t('Choose one of the listed values.'),
	number: (values) => t('Enter a number, such as {example}.', values),
	integer: () => t('Enter a whole number.'),
	precision: () => t('This number has too many digits to be saved exactly.'),
	minimum: (values) => t('Enter {limit} or more.', values),
	maximum: (values) => t('Enter {limit} or less.', values),
	exclusiveMinimum: (values) => t('Enter more than {limit}.', values),
	exclusiveMaximum: (values) => t('Enter less than {limit}.', values),
	multipleOf: (values) => t('Enter a multiple of {limit}.', values),
	minLength: ({ count }) => n('Use at least {count} character.', 'Use at least {count} characters.', Number(count)),
	maxLength: ({ count }) => n('Use at most {count} character.', 'Use at most {count} characters.', Number(count)),
	minItems: ({ count }) => n('The list needs at least {count} entry.', 'The list needs at least {count} entries.', Number(count)),
	maxItems: ({ count }) => n('The list takes at most {count} entry.', 'The list takes at most {count} entries.', Number(count)),
	uniqueItems: () => t('The list holds the same entry twice.'),
	pattern: (values) => t('This does not match the pattern {limit}', values),
	format: (values) => t('This is not in the format "{limit}".', values),
	email: () => t('Enter an email address, such as name@example.org.'),
	url: () => t('Enter a full address, such as https://example.org.'),
	uuid: () => t('Enter a UUID: 32 digits and letters in five groups.'),
	duration: () => t('Enter a duration, such as P30D for 30 days.'),
	date: () => t('Enter a complete, valid date.'),
	dateTime: () => t('Enter a complete, valid date and time.'),
	time: () => t('Enter a complete, valid time.'),
	skippedTime: () => t('This time does not exist, because the clocks go forward.'),
	json: () => t('This is not valid JSON.'),
	array: () => t('Enter a list in square brackets.'),
	object: () => t('Enter an object in curly brackets.'),
} satisfies Record<string, (values: Placeholders) => string>

export type TextName = keyof typeof TEXTS

/** Replacements for the form's own words. They take the same placeholders. */
export type FormTexts = Partial<Record<TextName, string>>

export type Say = (name: TextName, values?: Placeholders) => string

export function createSay(overrides: () => FormTexts | undefined): Say {
	return (name, values = {}) => {
		const own = overrides()?.[name]
		return own === undefined ? TEXTS[name](values) : fillPlaceholders(own, values)
	}
}
