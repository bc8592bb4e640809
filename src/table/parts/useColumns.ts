import type { ColumnSources } from '../model/resolveColumns'
import { computed } from 'vue'
import { resolveColumns } from '../model/resolveColumns'

/** The columns to show. What cannot be used gets one warning, however often the app passes it again. */
export function useColumns(props: ColumnSources, componentName: string) {
	const reported = new Set<string>()
	return computed(() => {
		const problems: string[] = []
		const columns = resolveColumns(props, (problem) => problems.push(problem))
		const fresh = problems.filter((problem) => !reported.has(problem))
		if (fresh.length > 0) {
			fresh.forEach((problem) => reported.add(problem))
			console.warn(`[${componentName}] ${fresh.join(' ')}`)
		}
		return columns
	})
}
