// Openings after warm-ups, in a short list and a long one.
import { PAGES, PEERS, race } from '../BenchPage.mjs'

const CASES = {
	'CnContextMenu, 100 rows': {},
	'CnContextMenu, 10000 rows': { rows: 10_000 },
	'CnIndexPage, 100 rows': { contender: 'indexPage' },
	'CnIndexPage, 10000 rows': { contender: 'indexPage', rows: 10_000 },
	'plain NcActions, 10000 rows': { contender: 'ncActions', rows: 10_000 },
	'no menu, only ten lines made visible, 10000 rows': { contender: 'floor', rows: 10_000 },
	...Object.fromEntries(Object.entries(PEERS).map(([name, contender]) => [`${name}, 10000 rows`, { contender, rows: 10_000 }])),
}

export default async function(bench) {
	for (const [title, page] of Object.entries(PAGES)) {
		console.log(` ${title}`)
		const cases = Object.fromEntries(Object.entries(CASES).map(([name, options]) => [name, { ...options, ...page }]))
		const [short, long, shortPage, longPage, ncActions, , ...peers] = await race(bench, cases)
		bench.showRatio('at 10000 rows, against plain NcActions', long / ncActions, 0.35)
		bench.showRatio('at 10000 rows, against the fastest peer', long / Math.min(...peers), 2)
		bench.showRatio('at 10000 rows, against itself at 100', long / short, 1.5)
		bench.showRatio('CnIndexPage at 10000 rows, against itself at 100', longPage / shortPage, 1.5)
	}
}
