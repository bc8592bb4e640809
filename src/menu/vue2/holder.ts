// The insides of an app's own NcActions 8.
import type { CreateElement, VNode } from 'vue'
import type { ActionChanges, ActionDescription, Instance } from '../adapterTypes'
import type { Teardown } from '../dom/listen'
import { h } from 'vue'

/** The components in one of the holder's slots, which is all that NcActions shows. */
export function actionsOf(holder: Instance, slot: string): VNode[] {
	return holder.$scopedSlots[slot]?.({})?.filter(({ componentOptions }) => componentOptions) ?? []
}

export function describeAction({ componentOptions }: VNode): ActionDescription {
	const { Ctor, propsData, children } = componentOptions!
	return {
		name: (Ctor as { options?: { name?: string } }).options?.name,
		props: { ...propsData },
		hasText: () => Boolean(children?.some(({ text }) => text?.trim())),
	}
}

/** A changed copy of an action. */
export function adaptAction(action: VNode, { props, text }: ActionChanges): VNode {
	const options = action.componentOptions!
	const textNodes = text ? h('span', text).children! : []
	return Object.assign(Object.create(Object.getPrototypeOf(action)), action, {
		elm: undefined,
		componentInstance: undefined,
		componentOptions: {
			...options,
			propsData: { ...options.propsData, ...props },
			children: [...textNodes, ...options.children ?? []],
		},
	})
}

function emptyPopover(node: VNode | undefined): void {
	if (node?.data?.ref === 'popover') {
		const options = node.componentOptions!
		options.children = options.children?.filter(({ data }) => data?.slot === 'trigger')
	} else {
		node?.children?.forEach(emptyPopover)
	}
}

/** Has the holder render with `standIn` as its `this`, and without the list in its popover, until the returned function is called. */
export function takeListFrom(holder: Instance, standIn: object, onRender: () => void): Teardown {
	const { render } = holder.$options
	holder.$options.render = (createElement: CreateElement, context) => {
		const node = render!.call(standIn as never, createElement, context) as VNode
		emptyPopover(node)
		onRender()
		return node
	}
	holder.$forceUpdate()
	return () => {
		holder.$options.render = render
		holder.$forceUpdate()
	}
}
