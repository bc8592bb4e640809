import type { MenuAction } from '../entries/types'
import type { MenuModel } from '../model/useMenuModel'
import type { ListContent } from './context'
import { computed, shallowRef, watch } from 'vue'
import { resolveEntries } from '../entries/resolveEntries'
import { useVisibility } from '../model/useVisibility'

const isSameEntry = (one: object, other: object) => Object.entries(one).every(([name, value]) => value === other[name as never])

function isSameContent(one: ListContent, other: ListContent): boolean {
	if (typeof one === 'string' || typeof other === 'string') {
		return one === other
	}
	return one.length === other.length && one.every((entry, index) => isSameEntry(entry, other[index]))
}

/** The first list's entries and name, and the function that resolves any list of this menu. */
export function useRootContent({ props, showing, items, texts, warn }: MenuModel) {
	const content = shallowRef<ListContent>('empty')
	const label = shallowRef('')
	const visibility = computed(() => showing.value && useVisibility())

	function resolve(list: unknown, parents: readonly MenuAction[]): ListContent {
		const { isAllowed, isWaiting } = visibility.value!
		const entries = resolveEntries(list, { item: props.targetItem, items: items.value, isAllowed, warn }, parents)
		if (entries?.length === 0) {
			return isWaiting() ? 'loading' : 'empty'
		}
		return entries ?? 'error'
	}

	function read() {
		if (!showing.value) {
			return undefined
		}
		let entries = resolve(showing.value.kind === 'rehearsal' ? showing.value.actions : props.actions, [])
		if (items.value && typeof entries !== 'string') {
			entries = [{ kind: 'group', key: 'selection', label: texts.selection(items.value.length), entries }]
		}
		return { entries, name: texts.menu() }
	}

	// Most openings show what the last one did, and then render nothing.
	watch(read, (next) => {
		if (next) {
			label.value = next.name
			content.value = isSameContent(next.entries, content.value) ? content.value : next.entries
		}
	}, { immediate: true })

	return { content, label, resolve }
}
