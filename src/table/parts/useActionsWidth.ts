import type { Ref } from 'vue'
import type { RowElements } from './rowElements'
import { onMounted, onUpdated, shallowRef } from 'vue'
import { useResizing } from './useResizing'

/** The pixels that `#row-actions` needs in the first rows, or 0. Each row is a grid of its own, so the browser cannot line them up. */
export function useActionsWidth(elements: RowElements, hasSlot: () => boolean): Readonly<Ref<number>> {
	const width = shallowRef(0)
	let groups: HTMLElement[] = []

	// It only grows, or the columns would shift as a virtual table scrolls.
	const { observe } = useResizing(() => { width.value = Math.max(width.value, ...groups.map(({ offsetWidth }) => offsetWidth)) })

	function findGroups(): void {
		groups = hasSlot() ? [...elements.getBody()?.querySelectorAll<HTMLElement>('.cn-table-row__buttons') ?? []] : []
		observe(groups)
		if (!hasSlot()) {
			width.value = 0
		}
	}

	onMounted(findGroups)
	onUpdated(findGroups)

	return width
}
