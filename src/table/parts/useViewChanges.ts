import type { Ref } from 'vue'
import { onBeforeUnmount } from 'vue'
import { lineOf } from '../../menu/dom/elements'
import { listenAround } from '../../menu/dom/listen'
import { useResizing } from './useResizing'

/** Calls back when other rows may have come into view: something has scrolled, changed its size, or moved the table. */
export function useViewChanges(scroller: Ref<HTMLElement | undefined>, isOn: () => boolean, callback: () => void) {
	const resizing = useResizing(callback)
	let crossings: IntersectionObserver | undefined
	let ends: Element[] = []
	let listening: { root: Node, stop: () => void } | undefined

	function stop(): void {
		listening?.stop()
		listening = undefined
		crossings?.disconnect()
		ends = []
	}

	function listen(element: HTMLElement): void {
		// A table may be mounted first, and put in a shadow root later.
		const root = element.getRootNode()
		if (listening?.root !== root) {
			listening?.stop()
			listening = {
				root,
				stop: listenAround(element, {
					scroll: ({ target }) => lineOf(element).includes(target as Node) && callback(),
					resize: callback,
				}),
			}
		}
	}

	/** To call with the rows that are there now. */
	function observe(rows: readonly Element[]): void {
		const element = isOn() && scroller.value
		resizing.observe(element ? [element, ...rows] : [])
		if (!element) {
			return stop()
		}
		listen(element)
		// What closes above the table moves it without any event. The first or the last row then comes into view.
		if (ends[0] !== rows[0] || ends[1] !== rows.at(-1)) {
			crossings ??= window.IntersectionObserver && new IntersectionObserver(resizing.schedule)
			crossings?.disconnect()
			ends = rows.length > 0 ? [rows[0], rows.at(-1)!] : []
			ends.forEach((row) => crossings?.observe(row))
		}
	}

	onBeforeUnmount(stop)

	return { observe, schedule: resizing.schedule }
}
