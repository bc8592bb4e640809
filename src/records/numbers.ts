import { isLongInteger, longInteger } from './json'

/** With a `problem` the text means nothing. */
export interface NumberReading {
	/** Text for a 64-bit integer. */
	value?: number | string
	problem?: 'number' | 'precision'
}

const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g

/** Latin, Arabic and Persian digits, which are understood in every locale. */
const COMMON_DIGITS = ['0123456789', '٠١٢٣٤٥٦٧٨٩', '۰۱۲۳۴۵۶۷۸۹']

/** Thousands, or the lakhs and crores of India, with `_` for the separator. */
const NUMBER = /^[+-]?(\d*|[1-9]\d{0,2}(_\d{3})+|[1-9]\d?(_\d\d)+_\d{3})(\.\d*)?(e[+-]?\d+)?$/i

function readSymbols(locale?: string) {
	const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5)
	const symbol = (name: string) => parts.find(({ type }) => type === name)?.value
	return {
		decimal: symbol('decimal') ?? '.',
		group: symbol('group'),
		digits: [...new Intl.NumberFormat(locale, { useGrouping: false }).format(9876543210)].reverse(),
	}
}

export const decimalSeparator = (locale?: string): string => readSymbols(locale).decimal

/** Every digit of a number, as the locale writes it, without thousands separators. */
export function showNumber(value: number | string, locale?: string): string {
	const { decimal, digits } = readSymbols(locale)
	const text = String(value).replace(/^(-?)(\d)\.?(\d*)e-(\d\d?)$/, (_, sign, first, rest, places) => {
		return `${sign}0.${'0'.repeat(places - 1)}${first}${rest}`
	})
	return text.replace(/[\d.]/g, (character) => character === '.' ? decimal : digits[Number(character)])
}

/** Whether a JavaScript number holds every digit of a numeral. */
export function isExact(numeral: string): boolean {
	const significant = (text: string) => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '')
	return Number.isFinite(Number(numeral)) && significant(numeral) === significant(String(Number(numeral)))
}

/** Whether a numeral is an integer that a number would round, and that a server's 64 bits hold, signed or not. */
export function needsDigits(numeral: string): boolean {
	return isLongInteger(numeral) && !isExact(numeral) && Number(numeral) >= -(2 ** 63) && Number(numeral) <= 2 ** 64
}

/**
 * A thousands separator counts only where it belongs, so `1,5` in English and `1.5` in German are refused and never become 15.
 * With the `key` of its property, a 64-bit integer keeps its digits.
 */
export function readNumber(text: string, locale?: string, key?: string): NumberReading {
	const { decimal, group, digits } = readSymbols(locale)
	const plain = [...text.normalize('NFKC').replace(DIRECTION_MARKS, '').trim()].map((character) => {
		const digit = Math.max(digits.indexOf(character), ...COMMON_DIGITS.map((set) => set.indexOf(character)))
		if (digit >= 0) {
			return digit
		}
		if (character === decimal || character === '٫') {
			return '.'
		}
		return character === group || /[\s'’٬]/.test(character) ? '_' : character.replace('−', '-').replace('_', '?')
	}).join('')
	const numeral = plain.replaceAll('_', '')
	if (!NUMBER.test(plain) || Number.isNaN(Number(numeral)) || numeral === '') {
		return { problem: 'number' }
	}
	const whole = numeral.replace(/^\+/, '')
	if (key !== undefined && needsDigits(whole)) {
		return { value: longInteger(key, whole) }
	}
	// Adding 0 turns -0 into 0.
	return isExact(numeral) ? { value: Number(numeral) + 0 } : { problem: 'precision' }
}
