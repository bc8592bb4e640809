import type { DateKind } from './schema'
import { fromUnixTime, parseDate, toUnixTime } from './dates'

/** With a `problem` the text means nothing. */
export interface DateReading {
	value?: string | number
	problem?: 'date' | 'dateTime' | 'skippedTime'
}

const MINUTE_MS = 60_000
const ZONE = /(Z|[+-]\d\d:?\d\d)$/
const TIME = /^((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?)(?:\.\d+)?(Z|[+-]\d\d:?\d\d)?$/

export const pad = (number: number | string, length = 2): string => String(number).padStart(length, '0')

function spellOffset(minutes: number): string {
	const size = Math.abs(minutes)
	return `${minutes < 0 ? '-' : '+'}${pad(Math.floor(size / 60))}:${pad(size % 60)}`
}

/** The browser leaves out seconds that are zero. */
const shorten = (text: string) => text.replace(/(\d\d:\d\d):00$/, '$1')
const lengthen = (text: string) => text.replace(/(^|T)(\d\d:\d\d)$/, '$1$2:00')

/** What the user's clock shows at a moment. */
export function wallClock(date: Date): string {
	const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`
	return `${day}T${pad(date.getHours())}:${pad(date.getMinutes())}:${pad(date.getSeconds())}`
}

const hasNoZone = (value: unknown): value is string => typeof value === 'string' && parseDate(value)?.hasTime === true && !ZONE.test(value)

function toWallClock(kind: DateKind, value: unknown): string | undefined {
	if (kind === 'unixtime') {
		const moment = fromUnixTime(value)
		return moment && wallClock(moment)
	}
	if (value instanceof Date) {
		return Number.isNaN(value.getTime()) ? undefined : wallClock(value)
	}
	const parsed = typeof value === 'string' ? parseDate(value) : undefined
	if (!parsed) {
		return undefined
	}
	const text = String(value)
	// A day, or a time without a zone, is the same everywhere.
	const isAsWritten = kind === 'date' || !parsed.hasTime || hasNoZone(text)
	return isAsWritten ? `${text.slice(0, 10)}T${text.slice(11, 19) || '00:00'}` : wallClock(parsed.date)
}

/** The text for the browser's date or time input, in the user's time zone. `undefined` for a value that it cannot show. */
export function showDate(kind: DateKind, value: unknown): string | undefined {
	if (kind === 'time') {
		const time = typeof value === 'string' ? TIME.exec(value)?.[1] : undefined
		return time && shorten(time)
	}
	const text = toWallClock(kind, value)
	if (!text || !/^(?!0000)\d{4}-/.test(text)) {
		return undefined
	}
	return kind === 'date' ? text.slice(0, 10) : shorten(text)
}

function readDateTime(wall: string, before: unknown): DateReading {
	if (hasNoZone(before)) {
		return { value: wall.replace('T', before[10]) }
	}
	const asUtc = Date.parse(`${wall}Z`)
	const earlier = before instanceof Date ? before : parseDate(String(before))?.date
	// When the clocks go back an hour comes twice: stay on the side where the value was.
	const onSameSide = new Date(asUtc + (earlier?.getTimezoneOffset() ?? NaN) * MINUTE_MS)
	const date = [onSameSide, new Date(wall)].find((moment) => wallClock(moment) === wall)
	if (!date) {
		return { problem: Number.isNaN(asUtc) ? 'dateTime' : 'skippedTime' }
	}
	const offset = (asUtc - date.getTime()) / MINUTE_MS
	// Before time zones, offsets had seconds, which ISO 8601 cannot write.
	if (offset === 0 || !Number.isInteger(offset)) {
		return { value: date.toISOString().replace('.000', '') }
	}
	return { value: wall + spellOffset(offset) }
}

/** Gives an ISO 8601 time without an offset the one that the user's zone has on that day. */
export function addOwnOffset(iso: string): string {
	return ZONE.test(iso) ? iso : iso + spellOffset(Math.round(-new Date(iso).getTimezoneOffset()))
}

/** A moment in ISO 8601, as the user's clock shows it. */
export const toOwnTime = (date: Date): string => String(readDateTime(wallClock(date), date).value)

/** Reads the browser's input. A time keeps the zone of the value `before` it, and a date-time that had none gets none. */
export function readDate(kind: DateKind, text: string, before: unknown): DateReading {
	if (kind === 'date') {
		return parseDate(text) ? { value: text } : { problem: 'date' }
	}
	const wall = lengthen(text.replace(/\.\d+$/, ''))
	if (kind === 'unixtime') {
		const { value, problem } = readDateTime(wall, fromUnixTime(before))
		return problem ? { problem } : { value: toUnixTime(new Date(value!)) }
	}
	return kind === 'time' ? { value: wall + (TIME.exec(String(before))?.[2] ?? '') } : readDateTime(wall, before)
}
