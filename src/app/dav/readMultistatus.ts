import { readXml, type XmlElement } from './readXml'

/** What a reply says of one file. */
export interface FileReply {
	/** Encoded. */
	href: string
	/** The properties, grouped by the status that they got. */
	groups: { status: number, properties: XmlElement }[]
}

const listOf = (value: unknown) => [value ?? []].flat() as XmlElement[]

/** The files in a 207 reply. It throws unless there is at least one. */
export function readMultistatus(xml: string): FileReply[] {
	const files = listOf(listOf(readXml(xml).multistatus)[0]?.response).map(({ href, propstat }) => ({
		href: String(href),
		groups: listOf(propstat).map(({ status, prop }) => ({
			status: Number(String(status).split(' ')[1]),
			properties: (prop || {}) as XmlElement,
		})),
	}))
	if (files.length === 0) {
		throw new SyntaxError('The reply names no file.')
	}
	return files
}
