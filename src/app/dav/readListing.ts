// Reads a listing with the browser's XML parser: that of the WebDAV client takes seconds for 10,000 files.
// The values have the shapes that the client gives them, since other apps' actions count on those.
import type { FileStat } from 'webdav'
import { pathOf, segmentsOf } from '../paths'
import { davPath } from './client'

type Values = Record<string, unknown>

function toScalar(text: string): string | number | boolean {
	if (text === 'true' || text === 'false') {
		return text === 'true'
	}
	return /^-?\d/.test(text) && String(Number(text)) === text ? Number(text) : text
}

/** By their names without a namespace. A repeated name gives an array. */
function readChildren(element: Element | null | undefined): Values {
	const values: Values = {}
	for (let child = element?.firstElementChild; child; child = child.nextElementSibling) {
		const name = child.localName
		values[name] = Object.hasOwn(values, name) ? [values[name], readValue(child)].flat() : readValue(child)
	}
	return values
}

function readValue(element: Element): unknown {
	const content = element.firstElementChild ? readChildren(element) : toScalar(element.textContent?.trim() ?? '')
	const attributes = element.hasAttributes() ? [...element.attributes].filter(({ name }) => !/^xmlns(:|$)/.test(name)) : []
	if (attributes.length === 0) {
		return content
	}
	return {
		...(typeof content === 'object' ? content : content !== '' && { text: content }),
		...Object.fromEntries(attributes.map(({ localName, value }) => [`@${localName}`, value])),
	}
}

function toStat(path: string, props: Values): FileStat {
	return {
		filename: davPath(path),
		basename: path.slice(path.lastIndexOf('/') + 1),
		type: (props.resourcetype as Values | undefined)?.collection === undefined ? 'file' : 'directory',
		mime: String(props.getcontenttype ?? '').split(';')[0],
		lastmod: String(props.getlastmodified),
		etag: String(props.getetag ?? '').replaceAll('"', ''),
		size: Number(props.size),
		props: props as unknown as FileStat['props'],
	}
}

/** What is at `path`, and then its children. Nothing for a reply that is no listing. */
export function readListing(xml: string, path: string): FileStat[] {
	const reply = new DOMParser().parseFromString(xml, 'application/xml')
	// Chromium keeps what it has read of a reply that breaks off.
	if (reply.querySelector('parsererror')) {
		return []
	}
	const segments = segmentsOf(path)
	return [...reply.getElementsByTagNameNS('DAV:', 'response')].map((response, index) => {
		const find = (tag: string) => response.getElementsByTagNameNS('DAV:', tag).item(0)
		const href = find('href')?.textContent ?? ''
		const name = decodeURIComponent(href.replace(/\/$/, '').split('/').at(-1)!)
		// The first `propstat` has the properties that were found.
		return toStat(index === 0 ? path : pathOf([...segments, name]), readChildren(find('prop')))
	})
}
