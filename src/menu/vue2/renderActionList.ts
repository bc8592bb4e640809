import type { CreateElement, RenderContext, VNode } from 'vue'
import type { ActionListOptions, Instance } from '../adapterTypes'
import NcActions from '@nextcloud/vue/components/NcActions'
import { defineComponent, h } from 'vue'

/**
 * Stands where NcActions puts its popover, and shows the list without the trigger button.
 * floating-vue would wait a timer and two frames, load an `<object>` to watch its size, place the list by the
 * trigger, hide it on a click that it thinks is outside, and leak listeners when destroyed soon after.
 */
const InlinePopover = {
	functional: true,
	render: (_: CreateElement, { slots }: RenderContext) => slots().default,
}

const leaveToHost = () => {}

/** NcActions names the list by the trigger, which is not there. */
function nameList(this: Instance): void {
	const list = (this.$el as Partial<Element>).querySelector?.('[role]')
	list?.removeAttribute('aria-labelledby')
	list?.setAttribute('aria-label', this.$props.ariaLabel)
}

/** NcActions, open for as long as it lives. */
const HostedActions = defineComponent({
	name: 'NcActions',
	components: { NcPopover: InlinePopover },
	extends: NcActions,
	mounted: nameList,
	updated: nameList,
	methods: {
		// It has no Home, End or typeahead, takes the focus on each render, and sizes the list by the trigger.
		onKeydown: leaveToHost,
		focusFirstAction: leaveToHost,
		resizePopover: leaveToHost,

		/** It lists only the children that have a name, which an entry's plain `li` has not. */
		getActionName: ({ tag, key, componentOptions }: VNode) => componentOptions ?? (tag === 'li' && key),

		/** What `close-after-click` calls. Later, like the original, so that the rest of the click still sees the target. */
		async closeMenu() {
			await Promise.resolve()
			this.$emit('close')
		},
	},
})

/** Lists entries and `NcAction*` components, and gives the latter their roles and `close-after-click`. */
export function renderActionList({ label, role, onClose }: ActionListOptions, nodes: VNode[]): VNode {
	return h(HostedActions, {
		props: { open: true, forceMenu: true, ariaLabel: label, forceSemanticType: role },
		on: { close: onClose },
	}, nodes)
}
