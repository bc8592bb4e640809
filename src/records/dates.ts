const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?))?$/

/** Reads an ISO 8601 or SQL date. One without a time is midnight in UTC. */
export function parseDate(text: string): { date: Date, hasTime: boolean } | undefined {
	const [, day, time] = ISO_DATE.exec(text) ?? []
	// Browsers turn 30 February into a day in March.
	if (!day || new Date(day).getUTCDate() !== Number(day.slice(-2))) {
		return undefined
	}
	const date = new Date(time ? `${day}T${time}` : day)
	return Number.isNaN(date.getTime()) ? undefined : { date, hasTime: Boolean(time) }
}

/** Nextcloud's apps store "never" as 0. */
export const isNoUnixTime = (value: unknown): boolean => value === 0 || value === '0'

/** The moment that a count of seconds stands for. PHP may hand the count over as text. */
export function fromUnixTime(value: unknown): Date | undefined {
	const isCount = typeof value === 'number' || (typeof value === 'string' && /^-?\d+$/.test(value))
	const date = new Date(isCount && !isNoUnixTime(value) ? Number(value) * 1000 : NaN)
	return Number.isNaN(date.getTime()) ? undefined : date
}

export const toUnixTime = (date: Date): number => Math.floor(date.getTime() / 1000)
