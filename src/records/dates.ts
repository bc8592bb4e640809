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
