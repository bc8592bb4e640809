// For a listing of 10,000 files, the parser of the WebDAV client and the browser's each take seconds.
// This reads only what a DAV server writes: no DTD and no mixed content.
// Other apps' actions count on the client's shapes, so it gives those.

/** Children by their names without a prefix, and attributes as `@name`. A repeated name gives an array. */
export type XmlElement = Record<string, unknown>

interface OpenElement {
	/** With its prefix. */
	tag: string
	name: string
	text: string
	/** Most elements have neither children nor attributes, and are only their text. */
	values?: XmlElement
}

const END_TAG = /\/([^\s>]+)\s*/
const START_TAG = /((?:[\w.-]+:)?([^\s/>!?]+))((?:\s+[^\s=]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)/
const CHARACTER_DATA = /!\[CDATA\[(.*?)]]/
const DECLARATION_OR_COMMENT = /\?.*?\?|!--.*?--/
const MARKUP = [END_TAG, START_TAG, CHARACTER_DATA, DECLARATION_OR_COMMENT].map(({ source }) => source).join('|')

/** Text, and the markup that ends it. */
const TOKEN = new RegExp(`([^<]*)<(?:${MARKUP})>`, 'sy')

const ATTRIBUTE = /([^\s=]+)\s*=\s*(["'])(.*?)\2/gs

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: '\'' }

function decodeEntity(_: string, name?: string, code?: string): string {
	return name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`))
}

function decode(text: string): string {
	return text.includes('&')
		? text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]+|\d+));/g, decodeEntity)
		: text
}

/** Only what reads back the same is a number, so that `007` and `1.10` stay as they are. */
function toScalar(text: string): string | number | boolean {
	if (text === 'true' || text === 'false') {
		return text === 'true'
	}
	return /^-?\d/.test(text) && String(Number(text)) === text ? Number(text) : text
}

function readAttributes(source: string): XmlElement | undefined {
	const pairs = [...source.matchAll(ATTRIBUTE)].filter(([, name]) => !/^xmlns(:|$)/.test(name))
	const attributes = pairs.map(([, name, , value]) => [`@${name.replace(/.*:/, '')}`, decode(value)])
	return attributes.length > 0 ? Object.fromEntries(attributes) : undefined
}

function addTo(parent: OpenElement, { name, text, values }: OpenElement): void {
	const scalar = text && toScalar(text.trim())
	if (values && scalar !== '') {
		values.text = scalar
	}
	const value = values ?? scalar
	parent.values ??= {}
	const siblings = parent.values
	if (!Object.hasOwn(siblings, name)) {
		siblings[name] = value
	} else if (Array.isArray(siblings[name])) {
		siblings[name].push(value)
	} else {
		siblings[name] = [siblings[name], value]
	}
}

/**
 * The document, with its root as its only child.
 * It throws where the text breaks off, so that half a listing is never taken for a folder.
 */
export function readXml(xml: string): XmlElement {
	const open: OpenElement[] = [{ tag: '', name: '', text: '' }]
	TOKEN.lastIndex = 0
	for (let token = TOKEN.exec(xml); token; token = TOKEN.exec(xml)) {
		const { 1: text, 2: endTag, 3: tag, 4: name, 5: attributes, 6: isEmpty, 7: characters = '' } = token
		open[open.length - 1].text += decode(text) + characters
		if (name) {
			open.push({ tag, name, text: '', values: attributes ? readAttributes(attributes) : undefined })
		}
		if (endTag || isEmpty) {
			const element = open.pop()!
			if (endTag && endTag !== element.tag) {
				throw new SyntaxError(`The reply has a stray </${endTag}>.`)
			}
			addTo(open[open.length - 1], element)
		}
	}
	if (open.length > 1 || !open[0].values) {
		throw new SyntaxError('The reply is no complete XML document.')
	}
	return open[0].values
}
