import { remember } from '../../records/remember'
import { pad } from '../../records/wallClock'
import { toAsciiDigits } from './numbers'

/** Which comes first in `03/04/2026`. */
export type DateOrder = 'day' | 'month'

export interface DateParts {
	/** `2026-03-04`. */
	day: string
	/** `14:30:00`, with any fraction and offset. */
	time?: string
}

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)?)?$/
const TIME = /(\d{1,2})(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap])\.? ?m\.?)?| ?([ap])\.?m\.?)(?: ?(?:uhr|uur|h))?/
const ZONE = / ?(z|utc|gmt)?(?: ?([+-]\d\d?)(?::?(\d\d))?)?/
const CLOCK = new RegExp(`${TIME.source}(?:${ZONE.source})?$`)
/** As JavaScript writes it after the offset. Anything else in brackets says something that the date would lose. */
const ZONE_NAME = /([+-]\d\d:?\d\d) \([^(]*\)$/
const YEAR_FIRST = /^(\d{4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?)[.日일]?$|^(\d{4})(\d\d)(\d\d)$/
const YEAR_LAST = /^(\d\d?) ?([-/. ]) ?(\d\d?) ?\2 ?(\d{4}|\d\d)\.?$/

/** Beside the locale's. */
const MONTH_LANGUAGES = ['en', 'nl', 'de', 'fr', 'es', 'it', 'pt']
const FILLERS = ['de', 'del', 'of', 'the', 'den', 'le', 'st', 'nd', 'rd', 'th', 'er', 'e', 'r', 'г']

/** A year of two digits is at most this far ahead. */
const YEARS_AHEAD = 20

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

const fold = (text: string) => text.normalize('NFD').replace(/\p{M}|\./gu, '').toLowerCase()

function isDay(year: number, month: number, day: number): boolean {
	const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
	const lastDay = month === 2 && isLeap ? 29 : DAYS_IN_MONTH[month - 1] ?? 0
	return day >= 1 && day <= lastDay
}

function toDay(yearText: string, month: number | string, day: string): string | undefined {
	const latest = new Date().getFullYear() + YEARS_AHEAD
	const year = yearText.length > 2 ? Number(yearText) : latest - (latest - Number(yearText)) % 100
	return isDay(year, Number(month), Number(day)) ? `${pad(year, 4)}-${pad(month)}-${pad(day)}` : undefined
}

export function isIsoDate(text: string): boolean {
	return ISO.test(text) && isDay(Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8, 10)))
}

/** Outlook writes `0/0/00` for no date, MySQL `0000-00-00`, and Excel day 0 of 1900. */
export function isNoDate(text: string): boolean {
	const day = text.trim().replace(/[ T]0?0:00(:00(\.0+)?)?(Z|\+00:00)?$/, '')
	return /^(0+[-/.]0+[-/.]0+|0{8}|0?0[-/.]0?1[-/.]1900|0?1\/0?0\/1900|1900-01-00)$/.test(day)
}

export function dateOrderOf(locale?: string): DateOrder {
	return new Intl.DateTimeFormat(locale).formatToParts(0).find(({ type }) => type === 'day' || type === 'month')!.type as DateOrder
}

/** Parts a value into what comes before its time, and that time: `undefined` where it has none, and `null` where it is none. */
export function splitClock(value: string): [string, string | null | undefined] {
	const text = toAsciiDigits(value).replace(/\p{Cf}/gu, '').replace(/\s+/g, ' ').trim().toLowerCase().replace(ZONE_NAME, '$1')
	const match = /[:m]/.test(text) ? CLOCK.exec(text) : null
	if (!match) {
		return [text, undefined]
	}
	const [hours, minutes = '00', seconds = '00', fraction, halfAfterMinutes, halfAfterHours] = match.slice(1, 7)
	const [utc, offsetHours, offsetMinutes = '00'] = match.slice(7)
	const half = halfAfterMinutes ?? halfAfterHours
	const hour = half ? Number(hours) % 12 + (half === 'p' ? 12 : 0) : Number(hours)
	const zone = offsetHours ? `${offsetHours[0]}${pad(offsetHours.slice(1))}:${offsetMinutes}` : utc && 'Z'
	const hoursFit = Number(hours) <= (half ? 12 : 23) && Math.abs(Number(offsetHours ?? 0)) < 24
	const isValid = hoursFit && [minutes, seconds, offsetMinutes].every((part) => Number(part) < 60)
	return [
		text.slice(0, match.index).replace(/(\d)t$|,? (?:(?:at|um|om|à|a las|-) )?$|,$/, '$1'),
		isValid ? `${pad(hour)}:${minutes}:${seconds}${fraction ? `.${fraction}` : ''}${zone ?? ''}` : null,
	]
}

/** The order that a value proves. `open` where it is another day in each, and `dotted` where it is so with points. */
export function judgeDate(value: string): DateOrder | 'open' | 'dotted' | undefined {
	if (value[4] === '-' && value[7] === '-') {
		return undefined
	}
	const [, first, separator, second, year] = YEAR_LAST.exec(value) ?? YEAR_LAST.exec(splitClock(value)[0]) ?? []
	const [dayFirst, monthFirst] = year ? [toDay(year, second, first), toDay(year, first, second)] : []
	if (dayFirst === monthFirst) {
		return undefined
	}
	return (!monthFirst && 'day') || (!dayFirst && 'month') || (separator === '.' ? 'dotted' : 'open')
}

/** Names of months give their number, and those of weekdays 0. The earlier language wins. */
function listNames(locale?: string): Map<string, number> {
	const names = new Map<string, number>([['sept', 9], ['mrz', 3], ['mrt', 3]])
	const add = (name: string, number: number) => names.has(fold(name)) || names.set(fold(name), number)
	const languages = [locale, ...MONTH_LANGUAGES]
	for (const part of ['month', 'weekday'] as const) {
		for (const [language, length] of languages.flatMap((one) => [[one, 'long'], [one, 'short']])) {
			// With a day, some languages have another form of the month.
			for (const day of [undefined, 'numeric'] as const) {
				const format = new Intl.DateTimeFormat(language, { [part]: length, day, timeZone: 'UTC', calendar: 'gregory' })
				for (let month = 0; month < 12; month++) {
					const name = format.formatToParts(Date.UTC(2001, month, 1)).find(({ type }) => type === part)?.value
					add(name ?? '', part === 'month' ? month + 1 : 0)
				}
			}
		}
	}
	FILLERS.forEach((word) => add(word, 0))
	return names
}

const namesByLocale = new Map<string | undefined, Map<string, number>>()

/** `4 March 2026`, `Wed, Mar 4th, 2026`, `04-mrt-26`. */
function readWordedDay(text: string, locale?: string): string | undefined {
	const numbers = text.match(/\d+/g)
	const words = text.match(/[\p{L}\p{M}]+/gu)
	if (numbers?.length !== 2 || !words) {
		return undefined
	}
	const names = remember(namesByLocale, locale, listNames)
	const months = words.map((word) => names.get(fold(word)))
	// The last, because `mar` is also Tuesday in French and Spanish.
	const month = months.findLast(Boolean)
	const namesTwoMonths = months.some((other, index) => other && other !== month && fold(words[index]) !== 'mar')
	const [year, day] = numbers[0].length === 4 ? numbers : [numbers[1], numbers[0]]
	const isPlain = !namesTwoMonths && !months.includes(undefined) && [2, 4].includes(year.length)
	return month && isPlain ? toDay(year, month, day) : undefined
}

export function readDate(value: string, order: DateOrder, locale?: string): DateParts | undefined {
	const [text, time] = splitClock(value)
	const [year, month, date] = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean) ?? []
	const [, first, , second, lastYear] = year ? [] : YEAR_LAST.exec(text) ?? []
	let day: string | undefined
	if (year) {
		day = toDay(year, month, date)
	} else if (lastYear) {
		day = order === 'day' ? toDay(lastYear, second, first) : toDay(lastYear, first, second)
	} else {
		day = readWordedDay(text, locale)
	}
	return day && time !== null ? { day, time } : undefined
}
