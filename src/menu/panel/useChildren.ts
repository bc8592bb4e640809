import type { Ref } from 'vue'
import type { MenuAction } from '../entries/types'
import type { ListContent, MenuContext } from './context'
import { computed, shallowRef, watch } from 'vue'
import { entryName, isThenable } from '../entries/faults'

/**
 * The content of an open submenu. Children that are there at once follow the app's state; those that load are asked for once.
 * The state belongs to one opening of one submenu, so a late reply has nowhere to land.
 */
export function useChildren(menu: MenuContext, parents: () => readonly MenuAction[]): Ref<ListContent> {
	const state = shallowRef<{ list: unknown } | 'loading' | 'error'>('loading')
	let isLoadingStarted = false

	function fail(error: unknown): 'error' {
		menu.warn(`${entryName(parents().at(-1), 0)}: its children failed to load.`, error)
		return 'error'
	}

	function read(): typeof state.value | undefined {
		if (isLoadingStarted || !menu.showing.value) {
			return
		}
		try {
			const { children } = parents().at(-1)!
			const list = typeof children === 'function' ? children(menu.props.targetItem) : children
			if (!isThenable(list)) {
				return { list }
			}
			isLoadingStarted = true
			Promise.resolve(list).then((loaded) => ({ list: loaded }), fail).then((outcome) => { state.value = outcome })
			return 'loading'
		} catch (error) {
			return fail(error)
		}
	}

	watch(read, (next) => { state.value = next ?? state.value }, { immediate: true })

	// Vue may render it once more as the menu closes.
	return computed(() => typeof state.value === 'string' ? state.value : menu.showing.value ? menu.resolve(state.value.list, parents()) : [])
}
