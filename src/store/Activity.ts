import type { Turn } from './ReplyOrder'
import { ApiError, genericError } from '../nextcloud/ApiError'

export interface ActivityState {
	loading: boolean
	error: string | null
}

/** A read has its turn. A change has none, because no later request makes it matter less. */
export type Task = { kind: 'read' | 'soft read', turn: Turn } | { kind: 'change', turn?: undefined }

/** Works out one `loading` and one `error` from requests that overlap. */
export class Activity {

	private readonly tasks = new Set<Task>()
	private isErrorFromChange = false

	/** Runs a request, and turns whatever it throws into an `ApiError`. */
	async track<Result>(state: ActivityState, task: Task, work: () => Promise<Result>): Promise<Result> {
		// A failed change stays on show through background refreshes, and through the rest of its batch.
		if (!this.isErrorFromChange || (task.kind !== 'soft read' && ![...this.tasks].some(({ kind }) => kind === 'change'))) {
			state.error = null
			this.isErrorFromChange = false
		}
		this.tasks.add(task)
		this.updateLoading(state)
		try {
			return await work()
		} catch (thrown) {
			const error = thrown instanceof ApiError ? thrown : genericError(thrown)
			if (task.kind === 'change' || (task.turn.isLatest() && !this.isErrorFromChange)) {
				state.error = error.message
				this.isErrorFromChange = task.kind === 'change'
			}
			task.turn?.settle()
			throw error
		} finally {
			this.tasks.delete(task)
			this.updateLoading(state)
		}
	}

	private updateLoading(state: ActivityState): void {
		state.loading = [...this.tasks].some(({ kind, turn }) => kind !== 'soft read' && !turn?.isOutdated())
	}

}
