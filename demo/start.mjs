import { buildPages } from '../scripts/webpack/pages.js'
import { createApi } from './api/index.mjs'
import { serve } from './server.mjs'

const DEFAULT_PORT = 8080
const port = Number(process.env.PORT || DEFAULT_PORT)

try {
	if (!Number.isInteger(port) || port < 0 || port > 65535) {
		throw new Error(`PORT must be a number from 0 to 65535, not "${process.env.PORT}".`)
	}
	const folder = await buildPages({ name: 'demo', entry: { demo: './demo/main.ts' } })
	const { url } = await serve({ folder, port, api: createApi() })
	console.log(`The demo runs at ${url}/`)
} catch (error) {
	const { code, message } = /** @type {Error & { code?: string }} */ (error)
	console.error(code === 'EADDRINUSE' ? `Port ${port} is taken. Pick another with PORT=${port + 1} npm start.` : message)
	process.exitCode = 1
}
