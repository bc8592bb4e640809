import type { FileNode } from './fileNode'
import { nextTick, shallowRef } from 'vue'
import { t } from '../l10n/library'
import { prepareToasts, showToast } from './toasts/toasts'

/** A longer list of names would not fit a toast. */
const MAX_NAMES = 5

export interface NodeResults {
	/** One for each node. `true`: done. `false`: failed. Anything else: the action tells the user itself, or was cancelled. */
	results: readonly unknown[]
	/** Why it failed, as a sentence for the user. */
	cause?: string
}

/** By address, since a list that reloads has new nodes for the same files. */
const keyOf = (node: FileNode): unknown => node.source ?? node

const runs = shallowRef<{ id: string, keys: Set<unknown> }[]>([])

/** Whether the action with this id is under way on one of the nodes. */
export function isRunning(id: string, nodes: readonly FileNode[]): boolean {
	return runs.value.some((run) => run.id === id && nodes.some((node) => run.keys.has(keyOf(node))))
}

function describeFailure(action: string, failed: readonly FileNode[], total: number): string {
	if (failed.length === 0 || failed.length === total) {
		return t('{action}: failed', { action })
	}
	const names = failed.slice(0, MAX_NAMES).map(({ basename }) => basename).join(', ')
	return t('{action}: failed for {names}', { action, names: failed.length > MAX_NAMES ? `${names}, … (${failed.length})` : names })
}

/** By the rules of Files, where a `null` among failures means that the action has reported them itself. */
function showResults(action: string, nodes: readonly FileNode[], { results, cause }: NodeResults): void {
	if (!results.includes(false)) {
		if (results.some(Boolean)) {
			showToast('success', t('{action}: done', { action }))
		}
	} else if (!results.includes(null)) {
		const failure = describeFailure(action, nodes.filter((_, index) => results[index] === false), nodes.length)
		showToast('error', cause ? `${failure}\n${cause}` : failure)
	}
}

/** Runs an action, unless it is under way on one of the nodes, and shows how it went. `run` must not reject. */
export async function runOnNodes(
	{ id, label }: { id: string, label: string },
	nodes: readonly FileNode[],
	run: () => Promise<NodeResults>,
): Promise<void> {
	if (nodes.length === 0 || isRunning(id, nodes)) {
		return
	}
	const own = { id, keys: new Set(nodes.map(keyOf)) }
	runs.value = [...runs.value, own]
	prepareToasts()
	try {
		showResults(label, nodes, await run())
	} finally {
		runs.value = runs.value.filter((other) => other !== own)
	}
	await nextTick()
}
