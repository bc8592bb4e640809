import type { ColumnOverrides, TableColumn, TableSchema } from './types'

interface ColumnSources {
	columns?: readonly TableColumn[] | null
	schema?: TableSchema | null
	columnOverrides?: ColumnOverrides | null
}

/** The listed columns, else one for each of the schema's properties. The schema fills in what a listed column leaves out. */
export function resolveColumns({ columns, schema, columnOverrides }: ColumnSources): TableColumn[] {
	const properties = schema?.properties ?? {}
	const describe = (key: string) => {
		const property = properties[key]
		return property && typeof property === 'object' ? property : {}
	}
	const listed: readonly TableColumn[] = columns?.length
		? columns
		: Object.keys(properties).map((key) => ({ key, sortable: ![describe(key).type].flat().some((type) => type === 'object' || type === 'array') }))

	return listed.filter((column) => typeof column?.key === 'string').map((column) => {
		const { title, type, format } = describe(column.key)
		const override = columnOverrides?.[column.key]
		const merged = { type, format, ...column, ...(typeof override === 'string' ? { label: override } : override) }
		return { ...merged, key: column.key, label: merged.label ?? title ?? column.key }
	})
}
