/** Whether a cell has nothing to show. `0` and `false` are values. */
export function isMissing(value: unknown): boolean {
	return value === undefined
		|| value === null
		|| value === ''
		|| Number.isNaN(value instanceof Date ? value.getTime() : value)
		|| (Array.isArray(value) && value.every(isMissing))
}
