import type { Saved } from '../../collection/changes/saveChanges'
import type { Source } from '../../collection/Source'
import type { MassTexts } from '../../dialogs/texts'
import type { RecordSchema } from '../../records/schema'
import type { Row, RowId } from '../../records/types'
import type { Outcomes } from '../outcomes/useOutcomes'
import type { PageProps } from '../pageProps'
import type { MassRun } from '../useMassOperation'
import { isTidiedForm } from '../../collection/changes/isTidiedForm'
import { saveChanges } from '../../collection/changes/saveChanges'
import { readLatest, readLatestOf } from '../../collection/readRecord'
import { ApiError } from '../../nextcloud/ApiError'
import { messageOf } from '../../nextcloud/values'
import { say } from '../texts'
import { useMassOperation } from '../useMassOperation'

/** A value for one field. */
export interface FieldChange {
	key: string
	title: string
	value: unknown
}

interface ChangingOptions {
	outcomes: Outcomes
	schema: () => RecordSchema
	/** What the form would object to. */
	findFaults: (schema: RecordSchema, record: Row, key: string, value: unknown) => string[]
	showValue: (value: unknown, key: string) => string
	nameOf: (row: Row) => string
}

/** A change, with what it was made on. The page may get another source or schema while it runs. */
interface Job extends FieldChange {
	source: Source
	schema: RecordSchema
	saves: Saved[]
}

/** Setting one field of a row, or of the selected ones. */
export function useChanging(props: PageProps, { outcomes, schema: getSchema, findFaults, showValue, nameOf }: ChangingOptions) {
	const jobs = new WeakMap<MassRun, Job>()
	/** By row, someone else's values that the user has been told of, and may now replace. */
	const told = new WeakMap<Row, Row>()
	const startJob = (change: FieldChange): Job => ({ ...change, source: props.source!, schema: getSchema(), saves: [] })

	const many = useMassOperation(() => props.rowKey, () => props.source, {
		closes: outcomes.closesDialogs,
		tell(rows, run) {
			const job = jobs.get(run)!
			outcomes.changed(say(props, 'massChanged', { count: rows.length }), { ...job, saves: job.saves.splice(0) })
		},
	})

	/** The error that tells the user of someone else's value. The next attempt replaces that value. */
	function conflictError(row: Row, key: string, theirs: unknown): ApiError {
		told.set(row, { ...told.get(row), [key]: theirs })
		return new ApiError(say(props, 'changedMeanwhile', { value: showValue(theirs, key) }))
	}

	async function save({ source, schema, key, value, saves }: Job, row: Row, latest: Row): Promise<void> {
		const faults = findFaults(schema, latest, key, value)
		if (faults.length > 0) {
			throw new ApiError(faults.join(' '))
		}
		// A list may lack the field, or give it in another form than the record does.
		const seen = { ...source.toRecord(row), ...told.get(row) }
		if (key in seen && ![seen[key], value].some((known) => isTidiedForm(known, latest[key]))) {
			throw conflictError(row, key, latest[key])
		}
		const { saved } = await saveChanges(source.collection, { base: latest, mine: { ...latest, [key]: value }, latest, schema })
		if (!saved) {
			throw conflictError(row, key, (await readLatest(source.collection, latest))[key])
		}
		saves.push(saved)
	}

	/** It rejects with the reason for a failure. */
	async function changeOne(row: Row, change: FieldChange): Promise<void> {
		const job = startJob(change)
		await save(job, row, await readLatest(job.source.collection, job.source.toRecord(row)))
		outcomes.changed(say(props, 'fieldChanged', { field: change.title, name: nameOf(row) }), job)
		job.source.showChanges()
	}

	return {
		many,
		changeOne,

		/** For a choice in a menu, which has closed by the time that the outcome comes. */
		async choose(row: Row, change: FieldChange): Promise<void> {
			const { source } = props
			try {
				await changeOne(row, change)
			} catch (error) {
				outcomes.fail(`${say(props, 'fieldNotChanged', { field: change.title, name: nameOf(row) })} ${messageOf(error)}`)
				await source?.showChanges()
			}
		},

		askMany(rows: readonly Row[], change: FieldChange): void {
			many.ask(rows)
			jobs.set(many.current.value!, startJob(change))
		},

		async confirmMany(ids: RowId[]): Promise<void> {
			const run = many.current.value!
			const job = jobs.get(run)!
			const read = readLatestOf(job.source.collection, run.items)
			await many.run(ids, async (row) => save(job, row, await read(row)))
			await job.source.showChanges()
		},

		textsOf(run: MassRun): MassTexts {
			const { key, title, value } = jobs.get(run)!
			return {
				title: () => say(props, 'massChangeTitle'),
				confirm: () => say(props, 'change'),
				question: (count) => say(props, 'massChangeQuestion', { count, field: title, value: showValue(value, key) }),
				done: (count) => say(props, 'massChanged', { count }),
				failed: (count) => say(props, 'massChangeFailed', { count }),
			}
		},
	}
}
