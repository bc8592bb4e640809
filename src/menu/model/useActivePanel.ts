import type { Ref } from 'vue'
import type { ResolvedAction, Warn } from '../entries/resolved'
import type { MenuProps, Showing } from './types'
import { getCurrentInstance, shallowRef, watch } from 'vue'
import { slotNames } from '../adapter'

/** Which of the app's `#panel:NAME` slots stands in the list's place, whether an entry or `activePanel` has asked for it. */
export function useActivePanel(props: MenuProps, showing: Ref<Showing | null>, warn: Warn) {
	const instance = getCurrentInstance()!.proxy!
	const name = shallowRef<string | null>(null)
	let leadingEntry: ResolvedAction | undefined

	function change(next: string | null): void {
		name.value = next
		instance.$emit('update:activePanel', next)
	}

	function enter(entry: ResolvedAction): void {
		leadingEntry = entry
		change(entry.source.panel!)
	}

	function leave(): void {
		leadingEntry = undefined
		if (name.value) {
			change(null)
		}
	}

	watch([showing, () => props.activePanel], ([, wanted], [before, wantedBefore]) => {
		const hasOpeningEnded = before?.kind === 'opening' && wanted === wantedBefore
		if (hasOpeningEnded) {
			leave()
		} else {
			name.value = wanted ?? null
		}
	}, { immediate: true })

	function slot(): string | undefined {
		if (showing.value?.kind !== 'opening' || !name.value) {
			return undefined
		}
		const wanted = `panel:${name.value}`
		if (!slotNames(instance).includes(wanted)) {
			warn(`There is no slot #${wanted}.`)
			return undefined
		}
		return wanted
	}

	return { slot, enter, leave, label: () => leadingEntry?.label }
}
