import type { ClassNames } from './types'

/** As Vue reads `:class`. Text can be compared, so a row renders again only when its classes change. */
export function joinClasses(classes: ClassNames): string {
	if (Array.isArray(classes)) {
		return classes.map(joinClasses).filter(Boolean).join(' ')
	}
	if (classes && typeof classes === 'object') {
		return Object.entries(classes).flatMap(([name, isOn]) => isOn ? name : []).join(' ')
	}
	return typeof classes === 'string' ? classes : ''
}
