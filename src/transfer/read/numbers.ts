import type { DecimalMark } from '../notation'
import { OPEN_NUMBER } from '../notation'

const CODES = 'EUR|USD|GBP|CHF|SEK|NOK|DKK|PLN|CZK|kr\\.?|zł|Kč'
const CURRENCY_BEFORE = `^(?:(?:US|R|CA?|AU?)?\\p{Sc}|${CODES}|Fr\\.)\\s*`
const CURRENCY_AFTER = `\\s*(?:\\p{Sc}|${CODES})$`
const CURRENCY = new RegExp(`${CURRENCY_BEFORE}|${CURRENCY_AFTER}`, 'u')

/** Longer text is no number, and would be slow to search. */
const MAX_LENGTH = 100

/** With groups of three digits, or of two as in India. */
const FORMS: Record<DecimalMark, RegExp> = {
	'.': /^(?:\d*|[1-9]\d{0,2}([,' ])(?:\d{3}\1)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?(?:e[+-]?\d+)?$/i,
	',': /^(?:\d*|[1-9]\d{0,2}([.' ])(?:\d{3}\1)*\d{3})(?:,\d*)?(?:e[+-]?\d+)?$/i,
}

const PLAIN: Record<DecimalMark, RegExp> = { '.': /^-?\d+(?:\.\d+)?$/, ',': /^-?\d+(?:,\d+)?$/ }

/** Arabic, Persian and full-width digits, as the ASCII ones. */
export const toAsciiDigits = (text: string): string => text.replace(/[٠-٩۰-۹０-９]/g, (digit) => String(digit.charCodeAt(0) % 16))

/** Takes off the currency, and brings the sign to the front. `(5)` and `5-` are how accountants write -5. */
function strip(text: string): string {
	let rest = toAsciiDigits(text)
		.replace(/[．٫]/g, '.')
		.replace(/，/g, ',')
		.replace(/\p{Cf}/gu, '')
		.replace(/\s/g, ' ')
		.replace(/[’٬]/g, '\'')
		.replace(/[−–－]/g, '-')
		.trim()
	let sign = ''
	for (let turn = 0; turn < 2; turn++) {
		rest = rest.replace(CURRENCY, '').replace(/(\d)[.,]--?$/, '$1')
		const [, bracketed, front, behind] = sign ? [] : /^\((.*)\)$|^[+-] ?(.*)$|^(.*\d) ?-$/.exec(rest) ?? []
		if ((bracketed ?? front ?? behind) !== undefined) {
			sign = rest[0] === '+' ? '+' : '-'
			rest = bracketed ?? front ?? behind
		}
	}
	return (sign === '-' ? '-' : '') + rest.replace(CURRENCY, '')
}

/** The number as JavaScript spells it, if it can be read with that decimal mark. */
export function normaliseNumber(text: string, mark: DecimalMark): string | undefined {
	if (PLAIN[mark].test(text)) {
		return mark === '.' ? text : text.replace(',', '.')
	}
	const stripped = text.length > MAX_LENGTH ? '' : strip(text)
	const digits = stripped.replace(/^-/, '')
	if (!/^[.,]?\d/.test(digits) || !FORMS[mark].test(digits)) {
		return undefined
	}
	return mark === '.' ? stripped.replace(/[,' ]/g, '') : stripped.replace(/[.' ]/g, '').replace(',', '.')
}

/** The decimal mark that a value proves. `open` where it is a different number with each. */
export function judgeNumber(text: string): DecimalMark | 'open' | undefined {
	if (!/[.,．，]/.test(text)) {
		return undefined
	}
	if (OPEN_NUMBER.test(text)) {
		return 'open'
	}
	if (PLAIN['.'].test(text) || PLAIN[','].test(text)) {
		return text.includes('.') ? '.' : ','
	}
	const [withPoint, withComma] = [normaliseNumber(text, '.'), normaliseNumber(text, ',')]
	if (withPoint === withComma) {
		return undefined
	}
	return (withComma === undefined && '.') || (withPoint === undefined && ',') || 'open'
}
