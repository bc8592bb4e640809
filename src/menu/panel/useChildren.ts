import type { Ref } from 'vue'
import type { MenuAction } from '../entries/types'
import type { ListContent, MenuContext } from './context'
import { computed, shallowRef, watch } from 'vue'
import { entryName, isThenable } from '../entries/faults'

type Children = { list: unknown } | 'loading' | 'error'

/**
 * The content of an open submenu. Children that are there at once follow the app's state; those that load are asked for once.
 * The state belongs to one opening of one submenu, so a late reply has nowhere to land.
 */
export function useChildren(menu: MenuContext, parents: () => readonly MenuAction[]): Readonly<Ref<ListContent>> {
	const state = shallowRef<Children>('loading')
	let isLoadingStarted = false

	function fail(error: unknown): 'error' {
		menu.warn(`${entryName(parents().at(-1), 0)}: its children failed to load.`, error)
		return 'error'
	}

	async function load(reply: PromiseLike<unknown>): Promise<void> {
		isLoadingStarted = true
		try {
			state.value = { list: await reply }
		} catch (error) {
			state.value = fail(error)
		}
	}

	function read(): Children | undefined {
		if (isLoadingStarted || !menu.showing.value) {
			return undefined
		}
		try {
			const { children } = parents().at(-1)!
			const list = typeof children === 'function' ? children(menu.props.targetItem) : children
			if (!isThenable(list)) {
				return { list }
			}
			load(list)
			return 'loading'
		} catch (error) {
			return fail(error)
		}
	}

	watch(read, (next) => { state.value = next ?? state.value }, { immediate: true })

	return computed(() => {
		if (typeof state.value === 'string') {
			return state.value
		}
		// Vue may render the submenu once more as the menu closes.
		return menu.showing.value ? menu.resolve(state.value.list, parents()) : []
	})
}
