import type { ShallowRef } from 'vue'
import { shallowRef, watch } from 'vue'

/** A value that the user changes, and that follows a prop whenever that gets other content. So it works bound and unbound. */
export function useLocalValue<Value>(getProp: () => Value): ShallowRef<Value> {
	const local = shallowRef(getProp()) as ShallowRef<Value>
	// By content, because an array or an object that is written in a template is new at each render.
	watch(() => JSON.stringify(getProp()), () => { local.value = getProp() })
	return local
}
