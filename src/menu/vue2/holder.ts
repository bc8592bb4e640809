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
export function adaptAction({ data, componentOptions, context }: VNode, { props, text }: ActionChanges): VNode {
	const { Ctor, listeners, children = [] } = componentOptions!
	const { key, ref, refInFor, attrs, staticClass, class: classes, staticStyle, style, scopedSlots, nativeOn, directives } = data ?? {}
	const kept = { key, ref, refInFor, attrs: { ...attrs }, staticClass, class: classes, staticStyle, style, scopedSlots, nativeOn, directives }
	// Vue only fills a named slot with nodes from the same template as the component.
	const createNode = (context as Instance | undefined)?.$createElement ?? h
	return createNode(Ctor, { ...kept, props, on: listeners as Record<string, () => void> }, [text, ...children])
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
