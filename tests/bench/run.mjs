// `npm run bench` runs every part; `npm run bench -- first table` those named.
import { createRequire } from 'node:module'
import { cpus } from 'node:os'
import { chromium } from '@playwright/test'
import { serve } from '../../demo/server.mjs'
import { findChromium } from '../browser/support/browsers.js'

const { buildPages } = createRequire(import.meta.url)('../../scripts/webpack/pages.js')

/** Each part is a file in `parts`, and uses one script in `page`. */
const PAGES = { first: 'menu', warm: 'menu', large: 'menu', heap: 'menu', table: 'table', collection: 'collection', transfer: 'transfer' }

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PAGES)
const unknown = names.find((name) => !Object.hasOwn(PAGES, name))
if (unknown) {
	throw new Error(`There is no part "${unknown}". Pick from: ${Object.keys(PAGES).join(', ')}.`)
}

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1]
const show = (name, value, unit) => console.log(`  ${name.padEnd(72)}${value.toFixed(unit === 'ms' ? 1 : 2).padStart(9)} ${unit}`)
const showRatio = (name, ratio, limit) => show(name, ratio, `times (at most ${limit}${ratio > limit ? ': MISSED' : ''})`)

const entry = Object.fromEntries(names.map((name) => [PAGES[name], `./tests/bench/page/${PAGES[name]}.js`]))
const server = await serve({ folder: await buildPages({ name: 'bench', entry, minimize: true }) })
const browser = await chromium.launch({ executablePath: findChromium() })

try {
	console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}. All figures are medians.`)
	for (const name of names) {
		console.log(name)
		const { default: run } = await import(`./parts/${name}.mjs`)
		await run({ browser, url: server.url, show, showRatio, median })
	}
} finally {
	await browser.close()
	server.close()
}
