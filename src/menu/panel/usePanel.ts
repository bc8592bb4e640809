import type { Ref } from 'vue'
import type { Warn } from '../entries/resolved'
import { computed, getCurrentInstance, shallowRef, watch } from 'vue'

/** Which `#panel:NAME` slot stands in the list's place. An entry or the `activePanel` prop picks it, and it ends with its showing. */
export function usePanel(props: { activePanel?: string | null }, showing: Ref<unknown>, warn: Warn) {
	const vm = getCurrentInstance()!.proxy
	const name = shallowRef<string | null | undefined>()

	function setPanel(next: string | null = null): void {
		if (next !== (name.value ?? null)) {
			name.value = next
			vm.$emit('update:activePanel', next)
		}
	}

	watch([showing, () => props.activePanel], ([, wanted], [before, wantedBefore]) => {
		if (!before || wanted !== wantedBefore) {
			name.value = wanted
		} else {
			setPanel()
		}
	}, { immediate: true })

	const panelName = computed(() => {
		if (showing.value && name.value) {
			if (vm.$vnode.data?.scopedSlots?.[`panel:${name.value}`]) {
				return name.value
			}
			warn(`There is no slot #panel:${name.value}.`)
		}
		return undefined
	})

	return { panelName, setPanel }
}
