import type { Component, VNode } from 'vue'
import type { NodeChildren, NodeData } from '../adapterTypes'
import { createVNode, toHandlerKey } from 'vue'

/** Makes a node in a render function. Only an element takes `children`. */
export function h(type: string | object, data: NodeData = {}, children?: NodeChildren): VNode {
	const { attrs, props, on = {}, scopedSlots, onInsert, ...rest } = data
	const flat: Record<string, unknown> = { ...rest, ...attrs, ...props }
	for (const [name, listener] of Object.entries(on)) {
		flat[toHandlerKey(name)] = listener
	}
	if (onInsert) {
		flat.onVnodeMounted = ({ el }: VNode) => onInsert(el as HTMLElement)
	}
	// Vue would make a fragment of each inner list, and a comment of each gap.
	const content = Array.isArray(children) ? children.flat().filter(Boolean) : children
	return createVNode(type as Component, flat, scopedSlots ?? content)
}
