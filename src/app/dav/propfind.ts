import { defaultDavNamespaces, defaultDavProperties } from '@nextcloud/files/dav'
import { getContextMenuSettings } from 'nextcloud-context-menu'
import { davRequest } from './client'
import { type FileReply, readMultistatus } from './readMultistatus'
import type { XmlElement } from './readXml'

const SHOWN_PROPERTIES = [
	'd:resourcetype', 'd:getcontenttype', 'd:getlastmodified', 'oc:fileid', 'oc:permissions', 'oc:favorite', 'oc:size',
	'nc:share-attributes', 'nc:hide-download', 'nc:is-mount-root', 'nc:mount-type',
]

/** A node gets these from the file's name and size. */
const DERIVED_PROPERTIES = ['d:displayname', 'd:getcontentlength']

type Namespaces = Record<string, string>

/** Where `registerDavProperty` of @nextcloud/files 3 and 4 keeps what apps ask for. Each version reads only its own. */
interface Registered {
	_nc_dav_properties?: string[]
	_nc_dav_namespaces?: Namespaces
	_nc_files_scope?: { v4_0?: { davProperties?: string[], davNamespaces?: Namespaces } }
}

/**
 * The body of a `PROPFIND`.
 * Each property costs time for every file, so those that only other apps' actions read are asked for only with them.
 */
function buildPropfind(): string {
	const { _nc_dav_properties: older = [], _nc_dav_namespaces: olderNamespaces, _nc_files_scope: scope } = window as Registered
	const registered = [...defaultDavProperties, ...older, ...scope?.v4_0?.davProperties ?? []]
	const wanted = new Set([...SHOWN_PROPERTIES, ...getContextMenuSettings().declaredActions ? registered : []])
	const properties = [...wanted].filter((name) => !DERIVED_PROPERTIES.includes(name)).map((name) => `<${name}/>`)
	const namespaces = Object.entries({ ...olderNamespaces, ...scope?.v4_0?.davNamespaces, ...defaultDavNamespaces })
		.map(([prefix, address]) => `xmlns:${prefix}="${address}"`)
	return `<?xml version="1.0"?>\n<d:propfind ${namespaces.join(' ')}><d:prop>${properties.join('')}</d:prop></d:propfind>`
}

interface Found {
	name: string
	properties: XmlElement
}

function toFound({ href, groups }: FileReply): Found | undefined {
	const properties = groups.find(({ status }) => status === 200)?.properties
	return properties && { name: decodeURIComponent(href.replace(/\/$/, '').split('/').pop()!), properties }
}

/** What is at `path`, and at depth 1 also its children, after it. A child of which the server gives no property is left out. */
export async function propfind(path: string, depth: 0 | 1, signal?: AbortSignal): Promise<Found[]> {
	const reply = await davRequest(depth === 0 ? path : path.replace(/\/?$/, '/'), {
		method: 'PROPFIND',
		// Without `Prefer`, the server also lists for each file the properties that it lacks.
		headers: { Depth: String(depth), Prefer: 'return=minimal', 'Content-Type': 'application/xml; charset=utf-8' },
		data: buildPropfind(),
		signal,
	})
	const found = readMultistatus(reply).map(toFound)
	if (!found[0]) {
		throw new Error(`The reply has no properties of ${path}.`)
	}
	return found.filter((file) => file !== undefined)
}
