import type { Slots } from './types'
import { getCurrentInstance } from 'vue'
import { keepWhileEqual } from './keepWhileEqual'

const TABLE_SLOT = /^(card$|row-actions$|column-|panel:)/

/**
 * Makes a function, for use while rendering, that gives the component's slots for rows and for the menu's panels.
 *
 * Vue makes new slot functions at every render, which would render every row again.
 * Here the first ones are kept for as long as Vue's compiler marks the app's slots as unchanged.
 */
export function useTableSlots(): () => Slots {
	const owner = getCurrentInstance()!.proxy
	const keep = keepWhileEqual<Slots>()
	let kept: Slots = {}
	let contentHash: unknown

	return () => {
		const compiled: Record<string, unknown> = owner.$vnode?.data?.scopedSlots ?? {}
		const isUnchanged = compiled.$stable && compiled.$key === contentHash
		contentHash = compiled.$key
		kept = keep(Object.fromEntries(Object.entries(owner.$scopedSlots)
			.filter(([name]) => TABLE_SLOT.test(name))
			.map(([name, slot]) => [name, (isUnchanged && compiled[name] ? kept[name] : undefined) ?? slot])))
		return kept
	}
}
