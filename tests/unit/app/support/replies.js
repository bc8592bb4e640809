// Replies in the shapes that Nextcloud 33 sends.

export const DAV = '/cloud/remote.php/dav/files/R%26D%20user'

export const multistatus = (responses) => ({
	status: 207,
	body: `<?xml version="1.0"?>\n<d:multistatus xmlns:d="DAV:" xmlns:s="http://sabredav.org/ns" xmlns:oc="http://owncloud.org/ns" xmlns:nc="http://nextcloud.org/ns">${responses.join('')}</d:multistatus>`,
})
export const propstat = (props, status = '200 OK') => `<d:propstat><d:prop>${props}</d:prop><d:status>HTTP/1.1 ${status}</d:status></d:propstat>`
export const response = (path, content) => `<d:response><d:href>${DAV}${path.split('/').map(encodeURIComponent).join('/')}</d:href>${content}</d:response>`

let lastId = 0

/** One file of a listing. A path that ends in a slash is a folder. */
export function entry(path, { fileid = ++lastId, mime = 'text/plain', size = 3, favorite = 0, permissions = 'RGDNVW', shareAttributes = [], hidesDownload = false, mountType = '', isMountRoot = false } = {}) {
	const isFolder = path.endsWith('/')
	return response(path, propstat([
		isFolder ? '<d:resourcetype><d:collection/></d:resourcetype>' : `<d:resourcetype/><d:getcontenttype>${mime}</d:getcontenttype>`,
		'<d:getlastmodified>Mon, 02 Feb 2026 10:00:00 GMT</d:getlastmodified><d:getetag>&quot;e1&quot;</d:getetag>',
		`<oc:fileid>${fileid}</oc:fileid><oc:permissions>${permissions}</oc:permissions><oc:favorite>${favorite}</oc:favorite><oc:size>${size}</oc:size>`,
		`<nc:share-attributes>${JSON.stringify(shareAttributes).replaceAll('"', '&quot;')}</nc:share-attributes>`,
		`<nc:hide-download>${hidesDownload}</nc:hide-download><nc:mount-type>${mountType}</nc:mount-type><nc:is-mount-root>${isMountRoot}</nc:is-mount-root>`,
	].join('')) + (isFolder ? propstat('<d:getcontenttype/>', '404 Not Found') : ''))
}

export const listing = (path, entries = []) => multistatus([entry(path), ...entries])
export const stat = (path, options) => multistatus([entry(path, options)])
export const patched = (status) => multistatus([response('/file', propstat('<oc:favorite/>', status))])

export const davError = (status, exception, message = '') => ({
	status,
	body: `<?xml version="1.0" encoding="utf-8"?>\n<d:error xmlns:d="DAV:" xmlns:s="http://sabredav.org/ns"><s:exception>${exception}</s:exception><s:message>${message}</s:message></d:error>`,
})

export const DONE = { status: 204 }
export const TAKEN = davError(412, 'Sabre\\DAV\\Exception\\PreconditionFailed', 'The destination node already exists, and the overwrite header is set to false')
export const GONE = davError(404, 'Sabre\\DAV\\Exception\\NotFound', 'File with name /a.txt could not be located')
export const LOCKED = davError(423, 'OCA\\DAV\\Connector\\Sabre\\Exception\\FileLocked', '"a.txt" is locked')
export const EXPIRED = davError(401, 'Sabre\\DAV\\Exception\\NotAuthenticated', 'Cannot authenticate over ajax calls')
export const MAINTENANCE = davError(503, 'OCA\\DAV\\Exception\\ServerMaintenanceMode', 'System is in maintenance mode.')
export const OFFLINE = new TypeError('Failed to fetch')

export const json = (data, status = 200, headers = {}) => ({ status, headers, body: JSON.stringify(data) })
