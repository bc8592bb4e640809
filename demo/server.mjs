import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { answerSources } from './sources/api.mjs'

/** @typedef {(request: import('node:http').IncomingMessage, response: import('node:http').ServerResponse) => Promise<boolean>} Api */

/** @param {string} script the name of the page's bundle */
const page = (script) => `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>nextcloud-context-menu</title>
<script>window._oc_webroot = ''</script>
</head>
<body><div id="app"></div><script src="/js/${script}.js"></script></body>
</html>`

/**
 * Serves bundles on loopback: `/NAME.html` is a page that runs `NAME.js`, and `/` is the demo.
 *
 * @param {object} options what to serve
 * @param {string} options.folder holds the bundles
 * @param {number} [options.port] 0 picks a free one
 * @param {boolean} [options.mayCache] lets the browser keep the bundles, which must then not change
 * @param {Api} [options.api] is asked first, and says whether it answered
 */
export async function serve({ folder, port = 0, mayCache = false, api }) {
	const server = createServer(async (request, response) => {
		/** @type {(status: number, type: string, body: string | Buffer) => void} */
		const send = (status, type, body) => { response.writeHead(status, { 'Content-Type': `${type}; charset=utf-8` }).end(body) }
		try {
			if (await api?.(request, response) || await answerSources(request, response)) {
				return
			}
			const path = request.url?.split('?')[0] ?? '/'
			const name = path === '/' ? 'demo' : path.match(/^\/([\w-]+)\.html$/)?.[1]
			const script = path.match(/^\/js\/([\w.-]+\.js)$/)?.[1]
			const body = script && await readFile(join(folder, script)).catch(() => null)
			if (name) {
				send(200, 'text/html', page(name))
			} else if (body) {
				response.setHeader('Cache-Control', mayCache ? 'max-age=3600' : 'no-cache')
				send(200, 'text/javascript', body)
			} else {
				send(404, 'text/plain', 'Not found')
			}
		} catch (error) {
			console.error(error)
			response.destroy()
		}
	})
	await once(server.listen(port, '127.0.0.1'), 'listening')
	const address = /** @type {import('node:net').AddressInfo} */ (server.address())
	return {
		url: `http://127.0.0.1:${address.port}`,
		close() {
			server.close()
			server.closeAllConnections()
		},
	}
}
