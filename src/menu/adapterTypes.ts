// The shapes that both versions' adapters take and give.
import type { getCurrentInstance, Ref, VNode } from 'vue'

/** A mounted component, as its own `this`. */
export type Instance = NonNullable<NonNullable<ReturnType<typeof getCurrentInstance>>['proxy']>

export interface NodeData {
	key?: string
	ref?: Ref<HTMLElement | undefined>
	class?: string
	style?: Record<string, string | undefined>
	/** One that is `undefined` is left out. */
	attrs?: Record<string, string | number | true | undefined>
	props?: Record<string, unknown>
	on?: Record<string, (payload: never) => unknown>
	scopedSlots?: { default: () => VNode[] | undefined }
	onInsert?: (element: HTMLElement) => void
}

export type NodeChildren = string | (VNode | VNode[] | undefined)[]

export interface ActionListOptions {
	label: string
	role: 'menu' | 'dialog'
	/** What `close-after-click` leads to. */
	onClose: () => void
}

export interface DetachedOptions {
	name: string
	/** Provides what the content injects, and its `errorCaptured` hook hears of failures. */
	parent?: Instance
	/** The content is appended to this. Without it, it stays outside the document. */
	place?: Element
	setup: () => () => VNode | undefined
}

/** Content that stands in no template. */
export interface DetachedRoot {
	readonly instance: Instance
	/** Holds the content, and may be moved. */
	readonly element: Element
	destroy(): void
}

export interface DirectiveUse<Value> {
	value: Value
	modifiers: Record<string, boolean | undefined>
	/** The component whose template holds the directive. */
	owner?: Instance
	/** The element's node, as last rendered. */
	node: VNode
}

export interface DirectiveHooks<Value> {
	attach(element: HTMLElement, use: DirectiveUse<Value>): void
	update(element: HTMLElement, use: DirectiveUse<Value>): void
	detach(element: HTMLElement): void
}

/** An `NcAction*` component that is not mounted yet. */
export interface ActionDescription {
	name?: string
	/** By their names in camel case. */
	props: Record<string, unknown>
	hasText(): boolean
}

export interface ActionChanges {
	props: Record<string, unknown>
	text?: string
}
