// `npm run bench` runs every part; `npm run bench -- first table` those named.
import { execSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { cpus } from 'node:os'
import { chromium } from '@playwright/test'
import { serve } from '../../demo/server.mjs'
import { findChromium } from '../browser/support/browsers.js'

const { buildPages } = createRequire(import.meta.url)('../../scripts/webpack/pages.js')

/** Each part is a file in `parts`, and uses one script in `page`. */
const PAGES = {
	first: 'menu',
	warm: 'menu',
	large: 'menu',
	heap: 'menu',
	table: 'table',
	collection: 'collection',
	transfer: 'transfer',
	vue3: 'vue3',
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PAGES)
const unknown = names.find((name) => !Object.hasOwn(PAGES, name))
if (unknown) {
	throw new Error(`There is no part "${unknown}". Pick from: ${Object.keys(PAGES).join(', ')}.`)
}

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1]
const show = (name, value, unit) => console.log(`  ${name.padEnd(72)}${value.toFixed(unit === 'ms' ? 1 : 2).padStart(9)} ${unit}`)
const showRatio = (name, ratio, limit) => show(name, ratio, `times (at most ${limit}${ratio > limit ? ': MISSED' : ''})`)

/** The page for Vue 3 is a build of its own. */
async function servePages(parts, vueVersion) {
	if (parts.length === 0) {
		return undefined
	}
	if (vueVersion === 3) {
		execSync('node scripts/install.mjs tests/vue3', { stdio: 'inherit' })
	}
	const entry = Object.fromEntries(parts.map((name) => [PAGES[name], `./tests/bench/page/${PAGES[name]}.js`]))
	return serve({ folder: await buildPages({ name: `bench-vue${vueVersion}`, entry, minimize: true, vueVersion }) })
}

const server = await servePages(names.filter((name) => name !== 'vue3'), 2)
const vue3Server = await servePages(names.filter((name) => name === 'vue3'), 3)
const browser = await chromium.launch({ executablePath: findChromium() })

try {
	console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}. All figures are medians.`)
	for (const name of names) {
		console.log(name)
		const { default: run } = await import(`./parts/${name}.mjs`)
		await run({ browser, url: (name === 'vue3' ? vue3Server : server).url, show, showRatio, median })
	}
} finally {
	await browser.close()
	server?.close()
	vue3Server?.close()
}
