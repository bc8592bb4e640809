// The insides of an app's own NcActions 9.
import type { ComponentInternalInstance, Slots, VNode } from 'vue'
import type { ActionChanges, ActionDescription, Instance } from '../adapterTypes'
import type { Teardown } from '../dom/listen'
import { camelize, createTextVNode, createVNode, Fragment, isVNode, withCtx } from 'vue'

const nameOf = ({ type }: VNode): string | undefined => (type as { name?: string }).name

const childrenOf = ({ children }: VNode): VNode[] => Array.isArray(children) ? children.flat().filter(isVNode) : []

const flatten = (node: VNode): VNode[] => node.type === Fragment ? childrenOf(node).flatMap(flatten) : [node]

/** The components named `NcAction*` in one of the holder's slots, which is all that NcActions shows. */
export function actionsOf(holder: Instance, slot: string): VNode[] {
	return holder.$slots[slot]?.().flatMap(flatten).filter((node) => nameOf(node)?.startsWith('NcAction')) ?? []
}

export function describeAction(action: VNode): ActionDescription {
	const content = () => (action.children as Slots | null)?.default?.() ?? []
	return {
		name: nameOf(action),
		props: Object.fromEntries(Object.entries(action.props ?? {}).map(([name, value]) => [camelize(name), value])),
		hasText: () => [content()].flat().some((node) => String(isVNode(node) ? node.children ?? '' : node).trim()),
	}
}

/** A changed copy of an action. */
export function adaptAction(action: VNode, { props, text }: ActionChanges): VNode {
	const slots = action.children as Slots | null
	// NcActionButton reads its text outside its render function, which Vue allows only for a slot like a compiled one.
	const withText = text ? { icon: slots?.icon, default: withCtx(() => [createTextVNode(text)]) } : undefined
	return createVNode(action, props, withText)
}

function emptyPopover(node: VNode): void {
	if (nameOf(node) === 'NcPopover') {
		Object.assign(node.children as object, { default: () => [] })
	} else {
		childrenOf(node).forEach(emptyPopover)
	}
}

/** Has the holder render with `standIn` as its `this`, and without the list in its popover, until the returned function is called. */
export function takeListFrom(holder: Instance, standIn: object, onRender: () => void): Teardown {
	const internal = holder.$ as ComponentInternalInstance & { render(): VNode | undefined }
	const { render } = internal
	internal.render = () => {
		const node = render.call(standIn)
		if (node) {
			emptyPopover(node)
		}
		onRender()
		return node
	}
	holder.$forceUpdate()
	return () => {
		internal.render = render
		holder.$forceUpdate()
	}
}
