/** A JSON Schema of one record, or of an object inside one. It may come from a server, so nothing in it is relied on. */
export interface RecordSchema {
	required?: unknown
	properties?: unknown
}

export interface SchemaProperty {
	key: string
	/** Its title, else its key in words. */
	label: string
	/** Empty where any type will do. */
	types: string[]
	format?: string
	isRequired: boolean
	/** `false` hides it everywhere. */
	isVisible: boolean
	isInTable: boolean
	isInForm: boolean
	/** The keywords that are set. Nested schemas are as they came: read them with `readProperty` or `readProperties`. */
	keywords: Record<string, unknown>
}

const ABBREVIATIONS = new Set(['api', 'id', 'ip', 'uid', 'uri', 'url', 'uuid'])

const asObject = (value: unknown) => (typeof value === 'object' && value !== null && !Array.isArray(value) ? value : {}) as Record<string, unknown>
const asText = (value: unknown) => typeof value === 'string' && value.trim() !== '' ? value : undefined

/** `dueDate`, `due_date` and `DUE_DATE` all give "Due date". A key with a space in it is in words already. */
export function keyToWords(key: string): string {
	if (/\s/.test(key)) {
		return key
	}
	const words = key.replace(/^@self\./, '')
		.replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2')
		.replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
		.split(/[ _.@-]+/)
		.filter(Boolean)
	const isAllCapitals = words.length > 1 && key === key.toUpperCase()
	const text = words.map((word) => {
		if (ABBREVIATIONS.has(word.toLowerCase())) {
			return word.toUpperCase()
		}
		return !isAllCapitals && /^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase()
	}).join(' ')
	return text.replace(/^./u, (first) => first.toUpperCase()) || key
}

/** OpenRegister stores a keyword that was left blank as `null`, `''` or `[]`. */
function isSet([keyword, value]: [string, unknown], types: string[]): boolean {
	if (Array.isArray(value)) {
		return value.length > 0 || keyword === 'const' || (keyword === 'default' && types.includes('array'))
	}
	// `required: true` is no JSON Schema, and validators throw on it.
	return keyword === 'const' || (keyword !== 'required' && value !== undefined && value !== null && value !== '')
}

/** Reads one property, or an array's `items`. `required` is the list of the schema that holds it. */
export function readProperty(key: string, definition: unknown, required?: unknown): SchemaProperty {
	const source = asObject(definition)
	const types = [source.type].flat().flatMap((type) => asText(type) ?? [])
	const title = asText(source.title)
	const isVisible = source.visible !== false
	return {
		key,
		// Generated schemas repeat the key as the title.
		label: title === undefined || title === key ? keyToWords(key) : title,
		types,
		format: asText(source.format),
		isRequired: source.required === true || (Array.isArray(required) && required.includes(key)),
		isVisible,
		isInTable: isVisible && source.hideOnCollection !== true,
		isInForm: isVisible && source.hideOnForm !== true,
		keywords: Object.fromEntries(Object.entries(source).filter((entry) => isSet(entry, types))),
	}
}

/** All properties, hidden ones too, by ascending `order`. An absent one is 0, and ties stay as they are listed. */
export function readProperties(schema?: RecordSchema | null): SchemaProperty[] {
	const orderOf = ({ keywords }: SchemaProperty) => Number(keywords.order) || 0
	return Object.entries(asObject(schema?.properties))
		.map(([key, definition]) => readProperty(key, definition, schema?.required))
		.sort((a, b) => orderOf(a) - orderOf(b))
}
