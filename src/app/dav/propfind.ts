import { defaultDavNamespaces, defaultDavProperties } from '@nextcloud/files/dav'
import { getContextMenuSettings } from 'nextcloud-context-menu'

const SHOWN_PROPERTIES = [
	'd:resourcetype', 'd:getcontenttype', 'd:getlastmodified', 'oc:fileid', 'oc:permissions', 'oc:favorite', 'oc:size',
	'nc:share-attributes', 'nc:hide-download', 'nc:is-mount-root', 'nc:mount-type',
]

type Namespaces = Record<string, string>

/** Where `registerDavProperty` of @nextcloud/files 3 and 4 keeps what apps ask for. Each version reads only its own. */
interface Registered {
	_nc_dav_properties?: string[]
	_nc_dav_namespaces?: Namespaces
	_nc_files_scope?: { v4_0?: { davProperties?: string[], davNamespaces?: Namespaces } }
}

/** The body of a `PROPFIND`. Each property costs time for every file, so those that only other apps' actions read are asked for only with them. */
export function buildPropfind(): string {
	const { _nc_dav_properties: older = [], _nc_dav_namespaces: olderNamespaces, _nc_files_scope: scope } = window as Registered
	const forActions = getContextMenuSettings().declaredActions ? [...defaultDavProperties, ...older, ...scope?.v4_0?.davProperties ?? []] : []
	const properties = [...new Set([...SHOWN_PROPERTIES, ...forActions])].map((name) => `<${name}/>`)
	const namespaces = Object.entries({ ...olderNamespaces, ...scope?.v4_0?.davNamespaces, ...defaultDavNamespaces }).map(([prefix, address]) => `xmlns:${prefix}="${address}"`)
	return `<?xml version="1.0"?>\n<d:propfind ${namespaces.join(' ')}><d:prop>${properties.join('')}</d:prop></d:propfind>`
}
