import '../../../demo/theme.css'
import '../../../demo/base.css'

const SHOWN_ENTRIES = 10

/** As in every Nextcloud app, the rows scroll inside NcAppContent, not with the document. */
const BOX = '#app { position: relative; z-index: 1000; height: 100vh; overflow: auto }'
const SELECTION_RULE = '::selection { background-color: var(--color-primary-element) }'

/** How long each piece of work took that a contender did ahead. */
const idleTasks = []
const { requestIdleCallback } = window
window.requestIdleCallback = (callback, options) => requestIdleCallback((deadline) => {
	const start = performance.now()
	callback(deadline)
	// After the promises that it has left behind.
	setTimeout(() => idleTasks.push(performance.now() - start))
}, options)

let entrySelector
/** How long the last search for entries took. It grows with the page, and is the benchmark's cost rather than a menu's. */
let searchTime = 0

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve))

/** Called in a frame's animation callbacks, resolves once that frame is painted. */
const afterPaint = () => new Promise((resolve) => {
	const { port1, port2 } = new MessageChannel()
	port1.onmessage = () => resolve(performance.now())
	port2.postMessage(null)
})

function visibleEntries() {
	const start = performance.now()
	const entries = [...document.querySelectorAll(entrySelector)].slice(0, SHOWN_ENTRIES)
	searchTime = performance.now() - start
	return entries
		.filter((entry) => entry.checkVisibility({ opacityProperty: true, visibilityProperty: true }) && entry.getBoundingClientRect().bottom <= innerHeight)
		.length
}

async function frameWith(count) {
	const deadline = performance.now() + 20_000
	do {
		await nextFrame()
		if (performance.now() > deadline) {
			throw new Error(`Waited for ${count} visible entries, and saw ${visibleEntries()}.`)
		}
	} while (visibleEntries() !== count)
	return afterPaint()
}

/** What the benchmark calls in the page. `mountComponent(options, place)` is the page's Vue. */
export const timeMenus = (contenders, mountComponent) => ({
	idleTasks,

	async mount({ contender, rows, entries, isSelected, hasSelectionRule }) {
		document.head.append(Object.assign(document.createElement('style'), { textContent: BOX + (hasSelectionRule ? SELECTION_RULE : '') }))
		document.documentElement.classList.toggle('ng-csp', hasSelectionRule)
		entrySelector = contenders[contender].entry
		const options = contenders[contender].create({
			rows: Array.from({ length: rows }, (_, id) => ({ id, name: `Client ${id}`, city: 'Utrecht', revenue: id * 10 })),
			labels: Array.from({ length: entries }, (_, index) => `Entry ${index + 1}`),
			isSelected,
		})
		mountComponent(options, document.querySelector('#app').appendChild(document.createElement('div')))
		await nextFrame()
		await afterPaint()
	},

	/** Times the next right-click, from the moment its event reaches the page. */
	arm() {
		this.result = new Promise((resolve) => window.addEventListener('contextmenu', () => {
			const start = performance.now()
			resolve(frameWith(SHOWN_ENTRIES).then((end) => end - start - searchTime))
		}, { capture: true, once: true }))
	},

	closed: () => frameWith(0),
})
