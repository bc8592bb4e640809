import type { CrudConfig, CrudFeatures, CrudPlugin, CrudRecord, CrudStore, CrudStoreDefinition } from './types'
import { isRecord } from '../nextcloud/values'
import { defineLayeredStore } from './defineLayeredStore'
import { toEntity } from './entities'
import { featureLayers } from './featureLayers'
import { requestLayer } from './requestLayer'
import { stateLayer } from './stateLayer'

/** Defines a Pinia store for one REST collection. Its members come from the base, then `plugins`, then `extend`: the later wins. */
export function createCrudStore<
	T extends object = CrudRecord,
	const F extends CrudFeatures = CrudFeatures,
	const P extends readonly CrudPlugin[] = readonly CrudPlugin[],
	S extends object = Record<never, never>,
	G extends object = Record<never, never>,
	A extends object = Record<never, never>,
>(name: string, config: CrudConfig<T, F, P, S, G, A>): CrudStoreDefinition<T, F, P, S, G, A> {
	if (typeof name !== 'string' || name === '') {
		throw new TypeError('createCrudStore needs a name for the store as its first argument.')
	}
	if (typeof config?.endpoint !== 'string' || config.endpoint === '') {
		throw new TypeError(`createCrudStore('${name}') needs an endpoint, such as { endpoint: 'clients' }.`)
	}
	const { endpoint, baseUrl = '/apps/openregister/api', cleanFields } = config
	const entity = config.entity as CrudStore['_options']['entity'] ?? null
	const features: CrudFeatures = config.features ?? {}
	const plugins: readonly CrudPlugin[] = config.plugins ?? []
	if (!Array.isArray(plugins) || plugins.some((plugin) => !isRecord(plugin))) {
		throw new TypeError(`createCrudStore('${name}'): plugins must be an array of objects, such as [logsPlugin({ parentIdParam: 'clientId' })].`)
	}

	const address = `${baseUrl.replace(/\/+$/, '')}/${endpoint.replace(/^\/+|\/+$/g, '')}`
	const wrap = (record: unknown) => toEntity(record, entity)

	return defineLayeredStore(name, [
		stateLayer({ name, address, endpoint, entity, cleanFields, wrap }),
		requestLayer({ showsActivity: Boolean(features.loading), parseListResponse: config.parseListResponse, wrap }),
		...featureLayers(features),
		...plugins,
		{ name: 'extend', ...config.extend },
	]) as unknown as CrudStoreDefinition<T, F, P, S, G, A>
}
