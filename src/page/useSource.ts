import type { ListContext, SourceProvider } from '../collection/Source'
import type { Collection } from '../collection/types'
import type { PageProps } from './pageProps'
import { effectScope, watch } from 'vue'
import { OPEN_SOURCE } from '../collection/Source'
import { collectionSource } from './list/collectionSource'

/** An object that is written in a template is new at each render, though its members are the same. */
function hasSameMembers(one: Collection, other: Collection): boolean {
	const keys = Object.keys({ ...one, ...other }) as (keyof Collection)[]
	const isLiteral = Object.hasOwn(one, 'list')
	return isLiteral && keys.every((key) => key === 'serverDoes' ? String(one[key]) === String(other[key]) : one[key] === other[key])
}

/** Gives the page the `source` that its `collection` or its `store` stands for. */
export function useSource(props: PageProps, context: ListContext): void {
	let lastCollection: Collection | undefined

	function getGiven(): Collection | SourceProvider | null | undefined {
		const { collection } = props
		if (!collection || !lastCollection || !hasSameMembers(collection, lastCollection)) {
			lastCollection = collection ?? undefined
		}
		return lastCollection ?? props.store as unknown as SourceProvider | undefined
	}

	const open = (given: Collection | SourceProvider) => OPEN_SOURCE in given
		? given[OPEN_SOURCE](context, () => props.rowKey)
		: collectionSource(given, context)

	watch(getGiven, (given, _, onCleanup) => {
		const scope = effectScope(true)
		onCleanup(() => scope.stop())
		props.source = given ? scope.run(() => open(given)) : undefined
	}, { immediate: true })
}
