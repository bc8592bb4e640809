import type { Definition } from './flattenSchema'
import { isLongInteger } from './json'

const NUMBER_LIMITS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'] as const
const COUNT_LIMITS = [
	'minLength', 'maxLength', 'minItems', 'maxItems', 'minContains', 'maxContains', 'minProperties', 'maxProperties',
] as const

export type NumberLimit = typeof NUMBER_LIMITS[number]

export type Limits = Partial<Record<NumberLimit | typeof COUNT_LIMITS[number], number>>

/** Draft 4 and OpenRegister make a limit exclusive by a flag beside it. */
const EXCLUSIVE_FLAGS = [['minimum', 'exclusiveMinimum', 'exclusiveMin'], ['maximum', 'exclusiveMaximum', 'exclusiveMax']] as const

/** The limits that are numbers, or text that spells one. */
export function readLimits(keywords: Definition): Limits {
	const limits: Limits = {}
	for (const keyword of [...NUMBER_LIMITS, ...COUNT_LIMITS]) {
		const given = keywords[keyword]
		const limit = typeof given === 'string' || typeof given === 'number' ? Number(given) : NaN
		if (Number.isFinite(limit) && (keyword !== 'multipleOf' || limit > 0)) {
			limits[keyword] = limit
		}
	}
	for (const [limit, exclusive, short] of EXCLUSIVE_FLAGS) {
		if (limit in limits && (keywords[exclusive] === true || keywords[short] === true)) {
			limits[exclusive] = limits[limit]
			delete limits[limit]
		}
	}
	return limits
}

/** The first limit that a 64-bit integer breaks. As a number it would be rounded, perhaps across the limit. */
export function findBrokenLimit(digits: string, keywords: Definition): { name: NumberLimit, limit: number | string } | undefined {
	const value = BigInt(digits)
	const limits = readLimits(keywords)
	// A limit that came as digits has kept them.
	const exact = (name: NumberLimit) => isLongInteger(keywords[name]) ? BigInt(keywords[name]) : limits[name]
	const fits: Record<NumberLimit, (limit: number | bigint) => boolean> = {
		minimum: (limit) => value >= limit,
		maximum: (limit) => value <= limit,
		exclusiveMinimum: (limit) => value > limit,
		exclusiveMaximum: (limit) => value < limit,
		multipleOf: (limit) => !Number.isInteger(Number(limit)) || value % BigInt(limit) === BigInt(0),
	}
	const name = NUMBER_LIMITS.find((each) => each in limits && !fits[each](exact(each)!))
	return name && { name, limit: isLongInteger(keywords[name]) ? keywords[name] : limits[name]! }
}

/** PHP accepts patterns that are invalid under the `u` flag, such as `[\w-.]`, and some that JavaScript cannot run at all. */
export function readPattern(source: unknown): RegExp | undefined {
	for (const flags of typeof source === 'string' ? ['u', ''] : []) {
		try {
			return new RegExp(source as string, flags)
		} catch {
			// The next flags may do.
		}
	}
	return undefined
}
