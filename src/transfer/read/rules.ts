import type { Placeholders } from '../../l10n/catalogue'
import type { Limits } from '../../records/limits'
import type { Field } from '../fields'
import type { FlawName } from './flaws'
import type { Cell } from './cells'
import { asList } from '../../records/flattenSchema'
import { isLongInteger } from '../../records/json'
import { findBrokenLimit, readPattern } from '../../records/limits'
import { Flaw } from './flaws'
import { textOf } from './cells'

const MAX_QUOTED_LENGTH = 60
const MAX_LISTED_CHOICES = 10

/** A cell's text for a message. */
export function quote(cell: Cell): string {
	const text = textOf(cell)
	return `"${text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text}"`
}

type Rule = (value: unknown) => unknown

const fold = (value: unknown) => textOf(value).trim().normalize().toLowerCase()

/** Gives a choice its own spelling, whatever the case in the file. */
function choiceRule({ choices, keywords }: Field): Rule {
	// A blank is no choice, but may be allowed.
	const exact = new Set([...choices.map(({ value }) => value), ...asList(keywords.enum)])
	const byText = new Map(choices.map(({ value }) => [fold(value), value]))
	const listed = choices.map(({ label }) => label)
	const names = listed.slice(0, MAX_LISTED_CHOICES).join(', ') + (listed.length > MAX_LISTED_CHOICES ? ', …' : '')
	return (value) => exact.has(value) ? value : byText.get(fold(value)) ?? new Flaw('notInEnum', { value: quote(value), choices: names })
}

/** Reads a choice's title as its value. A value wins over a title, and a title that two choices share names neither. */
function withTitles({ choices }: Field, read: Rule): Rule {
	const byTitle = new Map<string, unknown>()
	choices.forEach(({ value, label }) => byTitle.set(fold(label), byTitle.has(fold(label)) ? undefined : value))
	choices.forEach(({ value }) => byTitle.delete(fold(value)))
	return byTitle.size === 0 ? read : (cell) => byTitle.get(fold(cell)) ?? read(cell)
}

function longIntegerRule({ keywords }: Field): Rule {
	return (value) => {
		const broken = isLongInteger(value) && findBrokenLimit(value, keywords)
		return broken ? new Flaw(broken.name, { value: quote(value), limit: broken.limit }) : value
	}
}

/** 19.99 is a multiple of 0.01, though their quotient has a remainder in binary. */
const isMultiple = (value: number, step: number) => Number.isInteger(Number((value / step).toPrecision(15)))

function listRules(field: Field): Rule[] {
	const { keywords, limits, format, kind, choices } = field
	const pattern = readPattern(keywords.pattern)
	const rule = <T>(name: FlawName, type: string, fits: (value: T) => boolean, placeholders?: Placeholders): Rule => (value) => {
		// eslint-disable-next-line valid-typeof
		return typeof value !== type || fits(value as T) ? value : new Flaw(name, { value: quote(value), ...placeholders })
	}
	function limitRule<T>(name: FlawName & keyof Limits, type: string, fits: (value: T, limit: number) => boolean): Rule | undefined {
		const limit = limits[name]
		return limit === undefined ? undefined : rule<T>(name, type, (value) => fits(value, limit), { limit })
	}
	return [
		choices.length > 0 && kind !== 'array' && choiceRule(field),
		(kind === 'integer' || kind === 'number') && longIntegerRule(field),
		limitRule<number>('minimum', 'number', (value, limit) => value >= limit),
		limitRule<number>('maximum', 'number', (value, limit) => value <= limit),
		limitRule<number>('exclusiveMinimum', 'number', (value, limit) => value > limit),
		limitRule<number>('exclusiveMaximum', 'number', (value, limit) => value < limit),
		limitRule<number>('multipleOf', 'number', isMultiple),
		limitRule<string>('minLength', 'string', (value, limit) => [...value].length >= limit),
		limitRule<string>('maxLength', 'string', (value, limit) => value.length <= limit || [...value].length <= limit),
		pattern && rule<string>('pattern', 'string', (value) => pattern.test(value), { pattern: pattern.source }),
		format === 'email' && rule<string>('notEmail', 'string', (value) => /^\s*[^\s@]+@[^\s@]+\s*$/.test(value)),
	].filter((one): one is Rule => Boolean(one))
}

/** Adds the checks of a field's choices, range, length and pattern. A validator per cell would take several times the parser's time. */
export function withRules(field: Field, read: Rule): Rule {
	return listRules(field).reduce((inner, check) => (cell) => {
		const value = inner(cell)
		return value === undefined || value instanceof Flaw ? value : check(value)
	}, field.kind === 'array' ? read : withTitles(field, read))
}
