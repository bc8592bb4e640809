import type { Placeholders } from '../../l10n/catalogue'
import type { Field } from '../fields'
import type { FlawName } from './flaws'
import type { Cell } from './table'
import { Flaw } from './flaws'
import { textOf } from './table'

const MAX_QUOTED_LENGTH = 60
const MAX_LISTED_CHOICES = 10

/** A cell's text for a message. */
export function quote(cell: Cell): string {
	const text = textOf(cell)
	return `"${text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text}"`
}

type Rule = (value: unknown) => unknown

/** Gives a choice its own spelling, whatever the case in the file. */
function choiceRule(choices: unknown[]): Rule {
	const fold = (value: unknown) => textOf(value).trim().normalize().toLowerCase()
	const exact = new Set(choices)
	const byText = new Map(choices.map((choice) => [fold(choice), choice]))
	const listed = choices.filter((choice) => choice !== null).map(textOf)
	const names = listed.slice(0, MAX_LISTED_CHOICES).join(', ') + (listed.length > MAX_LISTED_CHOICES ? ', …' : '')
	return (value) => exact.has(value) ? value : byText.get(fold(value)) ?? new Flaw('notInEnum', { value: quote(value), choices: names })
}

function toPattern(source: unknown): RegExp | undefined {
	for (const flags of typeof source === 'string' ? ['u', ''] : []) {
		try {
			return new RegExp(source as string, flags)
		} catch {
			// PHP accepts patterns that are invalid under the `u` flag, and some that JavaScript cannot run at all.
		}
	}
	return undefined
}

function listRules({ keywords, format, kind }: Field): Rule[] {
	const { minimum, maximum, minLength, maxLength } = keywords
	const pattern = toPattern(keywords.pattern)
	const rule = <T>(name: FlawName, type: string, fits: (value: T) => boolean, placeholders?: Placeholders): Rule => (value) => {
		// eslint-disable-next-line valid-typeof
		return typeof value !== type || fits(value as T) ? value : new Flaw(name, { value: quote(value), ...placeholders })
	}
	return [
		Array.isArray(keywords.enum) && kind !== 'array' && choiceRule(keywords.enum),
		typeof minimum === 'number' && rule<number>('minimum', 'number', (value) => value >= minimum, { limit: minimum }),
		typeof maximum === 'number' && rule<number>('maximum', 'number', (value) => value <= maximum, { limit: maximum }),
		typeof minLength === 'number' && rule<string>('minLength', 'string', (value) => [...value].length >= minLength, { limit: minLength }),
		typeof maxLength === 'number' && rule<string>('maxLength', 'string', (value) => value.length <= maxLength || [...value].length <= maxLength, { limit: maxLength }),
		pattern && rule<string>('pattern', 'string', (value) => pattern.test(value), { pattern: pattern.source }),
		format === 'email' && rule<string>('notEmail', 'string', (value) => /^\s*[^\s@]+@[^\s@]+\s*$/.test(value)),
	].filter((one): one is Rule => Boolean(one))
}

/** Adds the checks of a field's choices, range, length and pattern. A validator per cell would take several times the parser's time. */
export function withRules(field: Field, read: Rule): Rule {
	return listRules(field).reduce((inner, check) => (cell) => {
		const value = inner(cell)
		return value instanceof Flaw ? value : check(value)
	}, read)
}
