// Stands in for the parts of a Nextcloud that the sources of entries talk to.
import { setTimeout as delay } from 'node:timers/promises'

/** Long enough for the toast that says that an action is running. */
const TRANSCRIPT_MS = 1000

const ARTICLES = ['Booking a room', 'Expenses and receipts', 'Working from home']
const ICON = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path fill="#888" fill-rule="evenodd" d="M5 3h14v18H5zm3 4v2h8V7zm0 4v2h8v-2z"/></svg>'

/** @param {unknown} data what an OCS route answers */
const ocs = (data) => JSON.stringify({ ocs: { meta: { status: 'ok', statuscode: 200 }, data } })

/** @param {string} term what the user typed */
const findArticles = (term) => ARTICLES
	.filter((title) => title.toLowerCase().includes(term.toLowerCase()))
	.map((title) => ({ title, subline: 'Handbook', thumbnailUrl: '/apps/demo/img/handbook.svg', resourceUrl: `https://example.org/handbook/${title.toLowerCase().replaceAll(' ', '-')}` }))

/** @type {Record<string, (query: URLSearchParams) => string | Promise<string>>} */
const ROUTES = {
	'POST /apps/app_api/proxy/speech/transcribe': () => delay(TRANSCRIPT_MS, '{}'),
	'POST /apps/app_api/proxy/studio/retouch': () => JSON.stringify({ redirect_handler: 'editor' }),
	'GET /apps/app_api/embedded/studio/editor': (query) => `<!DOCTYPE html><html lang="en"><link rel="icon" href="data:,"><title>Studio</title>
		<main><h1>The external app's page</h1><p>File ids: ${query.get('fileIds')?.match(/\d+/g)?.join(', ') ?? 'none'}</p><a href="/#sources">Back to the demo</a></main>`,
	'GET /ocs/v2.php/apps/demo/count': () => ocs({ version: 0.1, tooltip: 'The server app has counted the words.' }),
	'GET /ocs/v2.php/search/providers/handbook/search': (query) => ocs({ name: 'Handbook', isPaginated: false, entries: findArticles(query.get('term') ?? '') }),
	'GET /ocs/v2.php/references/resolve': () => ocs({ references: {} }),
	'PUT /ocs/v2.php/references/provider/handbook': () => ocs({ success: true }),
	'PUT /ocs/v2.php/references/provider/any-link': () => ocs({ success: true }),
	'GET /apps/demo/img/handbook.svg': () => ICON,
	'GET /core/img/filetypes/link.svg': () => ICON,
}

/** @type {import('../server.mjs').Api} */
export async function answerSources(request, response) {
	const [path, query] = (request.url ?? '').replace(/^\/index\.php/, '').split('?')
	const body = await ROUTES[`${request.method} ${path}`]?.(new URLSearchParams(query))
	if (body === undefined) {
		return false
	}
	const type = path.endsWith('.svg') ? 'image/svg+xml' : body.startsWith('<') ? 'text/html' : 'application/json'
	response.writeHead(200, { 'Content-Type': `${type}; charset=utf-8` }).end(body)
	return true
}
