// A menu of 1,000 entries, and one for 10,000 selected rows.
import { PAGES, PEERS, race } from '../BenchPage.mjs'

export default async function(bench) {
	for (const [title, page] of Object.entries(PAGES)) {
		console.log(` ${title}`)
		const contenders = Object.entries({ CnContextMenu: 'ours', ...PEERS })
		const [ours, ...peers] = await race(bench, Object.fromEntries(contenders.map(([name, contender]) => [`${name}, 1000 entries`, { ...page, contender, entries: 1000 }])))
		bench.showRatio('1000 entries, against the fastest peer', ours / Math.min(...peers), 0.75)
	}
	await race(bench, { 'CnContextMenu, a selection of 10000': { rows: 10_000, isSelected: true } })
}
