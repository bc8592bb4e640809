import type { Component, VNode, VNodeData } from 'vue'
import type { NodeChildren, NodeData } from '../adapterTypes'
import { h as createNode } from 'vue'

/** Makes a node in a render function. Only an element takes `children`. */
export function h(type: string | object, data: NodeData = {}, children?: NodeChildren): VNode {
	const { onInsert } = data
	const own = onInsert ? { ...data, hook: { insert: ({ elm }: VNode) => onInsert(elm as HTMLElement) } } : data
	return createNode(type as Component, own as VNodeData, children)
}
