import { onBeforeUnmount } from 'vue'

/**
 * Calls back in the frame after one of the elements that were last given to `observe` has changed its size.
 * In the observer's own callback, a change to the layout would raise an error on the window.
 */
export function useResizing(callback: () => void) {
	let observer: ResizeObserver | undefined
	let observed = new Set<Element>()
	let frame = 0

	function schedule(): void {
		cancelAnimationFrame(frame)
		frame = requestAnimationFrame(callback)
	}

	function observe(elements: readonly Element[]): void {
		// jsdom has none, and apps are tested in it.
		observer ??= elements.length > 0 && window.ResizeObserver ? new ResizeObserver(schedule) : undefined
		const wanted = new Set(elements)
		wanted.forEach((element) => observed.delete(element) || observer?.observe(element))
		observed.forEach((element) => observer?.unobserve(element))
		observed = wanted
	}

	onBeforeUnmount(() => {
		observer?.disconnect()
		cancelAnimationFrame(frame)
	})

	return { observe, schedule }
}
