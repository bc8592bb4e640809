import type { Source } from '../collection/Source'
import type { MassResult } from '../dialogs/result'
import type { Row, RowId } from '../records/types'
import type { Closing } from './useRowOperation'
import { ref, shallowReactive, shallowRef, watch } from 'vue'
import { patiently } from '../collection/patiently'
import { readMassResult } from '../dialogs/result'
import { getRowId } from '../records/fields'
import { runEach } from '../nextcloud/runEach'

/** One mass action, which outlives its dialog. */
export interface MassRun {
	key: number
	/** Where the items are from. The page may have got another source since. */
	source?: Source
	/** What the dialog opens with. */
	items: readonly Row[]
	/** Those of the last attempt. */
	rows: readonly Row[]
	/** The rows that are done, and that no toast has told of yet. */
	untold: readonly Row[]
	isRunning: boolean
	progress?: number
	result?: MassResult
	stop?: () => void
}

type MassClosing = Closing<[done: readonly Row[], run: MassRun]>

export interface MassDialog {
	setResult: (result: MassResult) => void
	setProgress: (count: number) => void
}

/** Follows mass actions from the question to the outcome. A run goes on when its dialog is closed, and its rest can be opened again. */
export function useMassOperation(getRowKey: () => string, getSource: () => Source | undefined, closing: MassClosing) {
	const dialog = ref<MassDialog>()
	const current = shallowRef<MassRun>()
	/** Runs whose dialog was closed before their end, for as long as they run or have items left. */
	const unattended = shallowRef<MassRun[]>([])
	/** The runs that wait for the app's answer, the oldest first. */
	const pending: MassRun[] = []
	let lastKey = 0

	const idOf = (row: Row) => getRowId(row, getRowKey())!
	const readResult = ({ result, rows }: MassRun) => readMassResult(result!, rows.map(idOf))

	function dismiss(run: MassRun): void {
		unattended.value = unattended.value.filter((other) => other !== run)
	}

	function begin(ids: readonly RowId[]): MassRun {
		const wanted = new Set(ids)
		const run = current.value!
		const rows = run.items.filter((row) => wanted.has(idOf(row)))
		return Object.assign(run, { rows, isRunning: true, progress: undefined, result: undefined })
	}

	function report(run: MassRun | undefined, count: number): void {
		if (run) {
			run.progress = count
		}
		if (run === current.value) {
			dialog.value?.setProgress(count)
		}
	}

	function tellDone(run: MassRun): void {
		if (closing.closes() && run.untold.length > 0) {
			closing.tell(run.untold, run)
			run.untold = []
		}
	}

	function close(): void {
		const run = current.value
		current.value = undefined
		if (run?.isRunning) {
			unattended.value = [...unattended.value, run]
		} else if (run) {
			tellDone(run)
		}
	}

	function settle(run: MassRun | undefined, result: MassResult): void {
		if (!run) {
			return
		}
		Object.assign(run, { isRunning: false, result })
		const { failures, skipped } = readResult(run)
		const isComplete = failures.size + skipped.size === 0
		run.untold = [...run.untold, ...run.rows.filter((row) => !failures.has(String(idOf(row))) && !skipped.has(String(idOf(row))))]
		if (isComplete) {
			dismiss(run)
		}
		if (run !== current.value) {
			tellDone(run)
		} else if (isComplete && closing.closes()) {
			close()
		} else {
			dialog.value?.setResult(result)
		}
	}

	// A dialog that is opened again starts from the outcome that it missed.
	watch(dialog, () => current.value?.result && dialog.value?.setResult(current.value.result), { flush: 'post' })

	return {
		dialog,
		current,
		unattended,
		dismiss,
		readResult,

		ask(rows: readonly Row[]): void {
			const idle = { isRunning: false, progress: undefined, result: undefined, stop: undefined }
			current.value = shallowReactive({ key: ++lastKey, source: getSource(), items: [...rows], rows: [], untold: [], ...idle })
		},
		reopen(run: MassRun): void {
			dismiss(run)
			current.value = Object.assign(run, { items: run.rows })
		},
		close,

		/** Does the work for each of the open dialog's `ids`. Resolves to the ids that are done. */
		async run(ids: readonly RowId[], work: (row: Row) => Promise<unknown>): Promise<RowId[]> {
			const run = begin(ids)
			const controller = new AbortController()
			run.stop = () => controller.abort()
			const { signal } = controller
			const onProgress = (count: number) => report(run, count)
			onProgress(0)
			const { done, failed, skipped } = await runEach(run.rows, (row) => patiently(() => work(row), signal), { signal, onProgress })
			settle(run, { failures: failed.map(({ item, error }) => ({ id: idOf(item), error })), skipped: skipped.map(idOf) })
			return done.map(idOf)
		},
		/** Leaves the open dialog's `ids` to the app, which answers with `setResult`. */
		delegate(ids: readonly RowId[], stop?: () => void): void {
			pending.push(Object.assign(begin(ids), { stop }))
		},
		setResult: (result: MassResult) => settle(pending.shift() ?? current.value, result),
		setProgress: (count: number) => report(pending[0], count),
	}
}

export type MassOperation = ReturnType<typeof useMassOperation>
