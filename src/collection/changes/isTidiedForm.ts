import { isRecord } from '../../nextcloud/values'
import { isBlank, isEqual, readFlag } from '../../records/values'

const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/
const TIME = /^(\d\d:\d\d)(:00(\.0+)?)?$/

/** A text without what servers tidy: spaces, case, Unicode forms, a trailing slash, and the seconds of a time. */
function tidy(text: string): string {
	return text.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase().replace(/\/$/, '').replace(TIME, '$1')
}

/** Each minute that a text may mean. Without a zone, that is in UTC or in the user's own. */
function readMinutes(text: string): number[] {
	const [, day, time = '00:00', zone] = DATE.exec(text) ?? []
	const zones = zone ? [zone] : ['Z', '']
	return day ? zones.map((suffix) => Date.parse(`${day}T${time}${suffix}`)) : []
}

function isSameMoment(sent: string, stored: string): boolean {
	const isSameDay = sent.length === 10 && DATE.test(sent) && stored.startsWith(sent)
	const minutes = readMinutes(stored)
	return isSameDay || readMinutes(sent).some((minute) => minutes.includes(minute))
}

const isEmpty = (value: unknown): boolean => isBlank(value) || (typeof value === 'string' && value.trim() === '')
	|| (isRecord(value) && Object.values(value).every(isEmpty))

function hasSameEntries(sent: unknown[], stored: unknown[]): boolean {
	return sent.every((entry) => isEmpty(entry) || stored.some((other) => isTidiedForm(entry, other)))
		&& stored.every((other) => sent.some((entry) => isTidiedForm(entry, other)))
}

/** Whether a server has stored what was sent, in whatever form it likes to keep that. */
export function isTidiedForm(sent: unknown, stored: unknown): boolean {
	if (isEqual(sent, stored)) {
		return true
	}
	if (isEmpty(sent) || isEmpty(stored)) {
		// A column that cannot be null holds 0 for nothing.
		return [sent, stored].every((value) => isEmpty(value) || value === false) || (isEmpty(sent) && stored === 0)
	}
	if (Array.isArray(sent) || Array.isArray(stored)) {
		return Array.isArray(sent) && Array.isArray(stored) && hasSameEntries(sent, stored)
	}
	if (isRecord(stored)) {
		// An id may come back as its whole record.
		return isRecord(sent)
			? Object.keys(sent).every((key) => !Object.hasOwn(stored, key) || isTidiedForm(sent[key], stored[key]))
			: Object.values(stored).some((value) => isTidiedForm(sent, value))
	}
	if (typeof sent === 'boolean' || typeof stored === 'boolean') {
		return readFlag(sent) === readFlag(stored)
	}
	if (typeof sent === 'number' || typeof stored === 'number') {
		return Number(sent) === Number(stored)
	}
	if (typeof sent !== 'string' || typeof stored !== 'string') {
		return false
	}
	// An address that was typed without its scheme may gain one.
	return [stored, stored.replace(/^https?:\/\//, '')].map(tidy).includes(tidy(sent)) || isSameMoment(sent, stored)
}
