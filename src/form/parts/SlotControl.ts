import type { PropType, VNode } from 'vue'
import type { FormNode } from '../model/types'
import { computed, defineComponent, h, onMounted, onUpdated, ref } from 'vue'
import { setCustomValue } from '../model/changes'
import { copyValue } from '../../records/values'

export type FieldSlots = Record<string, ((scope: object) => VNode[] | undefined) | undefined>

/** The app's own control. `explains` says whether it shows its error itself, so that the form shows any other. */
export default defineComponent({
	props: {
		node: { type: Object as PropType<FormNode>, required: true },
		slots: { type: Object as PropType<FieldSlots>, required: true },
		error: { type: String, default: undefined },
	},
	emits: ['explains'],
	setup(props, { emit }) {
		const element = ref<HTMLElement>()
		// A copy, because a control may change what it gets in place.
		const value = computed(() => copyValue(props.node.value))
		const report = () => emit('explains', Boolean(props.error && element.value?.textContent?.includes(props.error)))
		onMounted(report)
		onUpdated(report)

		return () => h('div', { ref: element as never, attrs: { 'aria-live': 'polite' } }, props.slots[`field-${props.node.field.name}`]?.({
			value: value.value,
			update: (changed: unknown) => props.node.isLocked || setCustomValue(props.node, changed),
			error: props.error,
			readonly: props.node.isLocked,
		}))
	},
})
