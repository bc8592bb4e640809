import type { Path } from '../../records/values'
import type { Say } from '../texts'
import type { Fault } from './createValidator'
import type { FormNode } from './types'
import { getUserLocale } from '../../l10n/getUserLocale'
import { isLongInteger } from '../../records/json'
import { showNumber } from '../../records/numbers'

const EXAMPLE_NUMBER = 1234.5

export const withPath = (path: Path, message: string): string => path.length > 0 ? `${path.join('.')}: ${message}` : message

/** The labels of the fields that a rule about a group names, else of all its fields. */
function listLabels({ children }: FormNode, keys: string[] = []): string {
	const named = children.filter(({ field }) => keys.includes(field.key))
	return (named.length > 0 ? named : children).map(({ field }) => field.label).join(', ')
}

function showLimit({ field }: FormNode, limit: unknown, locale?: string): string {
	if (typeof limit === 'number' && field.kind === 'unixtime') {
		return new Date(limit * 1000).toLocaleString(locale)
	}
	return typeof limit === 'number' || isLongInteger(limit) ? showNumber(limit, locale) : String(limit)
}

export function describeFault(node: FormNode, { text, limit, path, keys }: Fault, say: Say): string {
	if (text === 'invalid' && node.kind === 'group' && path.length === 0) {
		const fields = listLabels(node, keys)
		return fields ? say('combination', { fields }) : say('invalid')
	}
	const locale = getUserLocale()
	const isWhole = text === 'number' && node.kind === 'number' && node.field.types.join() === 'integer'
	return withPath(path, say(isWhole ? 'integer' : text, {
		limit: showLimit(node, limit, locale),
		count: Number(limit),
		example: showNumber(EXAMPLE_NUMBER, node.kind === 'json' ? 'en' : locale),
	}))
}
