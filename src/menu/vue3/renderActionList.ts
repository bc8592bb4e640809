import type { PropType, VNode } from 'vue'
import type { ActionListOptions } from '../adapterTypes'
import { computed, defineComponent, h, provide } from 'vue'

/** NcActions 9 cannot be parted from its popover, and drops our entries. Its children only need these two injections from it. */
const ActionList = defineComponent({
	name: 'ActionList',
	props: {
		label: { type: String, required: true },
		role: { type: String as PropType<ActionListOptions['role']>, required: true },
		onClose: { type: Function as PropType<ActionListOptions['onClose']>, required: true },
		/** Not a slot, which would have Vue render the list again each time that its parent renders. */
		nodes: { type: Array as PropType<VNode[]>, required: true },
	},
	setup(props) {
		provide(Symbol.for('NcActions:isSemanticMenu'), computed(() => props.role === 'menu'))
		// Later, like the original, so that the rest of the click still sees the target.
		provide(Symbol.for('NcActions:closeMenu'), () => Promise.resolve().then(props.onClose))

		return () => {
			const named = { role: props.role, 'aria-label': props.label }
			const [outer, inner] = props.role === 'dialog' ? [named, {}] : [{}, named]
			return h('div', { class: 'action-item', ...outer }, [h('ul', { tabindex: -1, ...inner }, [...props.nodes])])
		}
	},
})

/** Lists entries and `NcAction*` components, and gives the latter their roles and `close-after-click`. */
export function renderActionList(options: ActionListOptions, nodes: VNode[]): VNode {
	return h(ActionList, { ...options, nodes })
}
