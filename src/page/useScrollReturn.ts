import { getCurrentInstance, nextTick, onActivated, onBeforeUnmount, onMounted } from 'vue'

/**
 * Brings a page in a `<keep-alive>` back to where it was scrolled. A browser forgets that for an element which leaves the document.
 * `getViewKey` tells whether the page still shows the same rows.
 */
export function useScrollReturn(getViewKey: () => string): void {
	const owner = getCurrentInstance()!.proxy
	const positions = new Map<Element, { top: number, left: number }>()
	let viewKey: string | undefined

	function note({ target }: Event): void {
		const scroller = target instanceof Element ? target : document.scrollingElement
		const page = owner.$el
		if (scroller && page.isConnected && (scroller.contains(page) || page.contains(scroller))) {
			if (viewKey !== getViewKey()) {
				positions.clear()
				viewKey = getViewKey()
			}
			positions.set(scroller, { top: scroller.scrollTop, left: scroller.scrollLeft })
		}
	}

	onMounted(() => document.addEventListener('scroll', note, { capture: true, passive: true }))
	onBeforeUnmount(() => document.removeEventListener('scroll', note, { capture: true }))

	onActivated(async () => {
		const kept = [...positions]
		// The address may set another view first.
		await nextTick()
		if (viewKey === getViewKey()) {
			kept.forEach(([scroller, position]) => scroller.scrollTo({ ...position, behavior: 'instant' }))
		}
	})
}
