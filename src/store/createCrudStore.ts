import type { SourceProvider } from '../collection/Source'
import type { Collection } from '../collection/types'
import type { CollectionStoreConfig, CrudConfig, CrudFeatures, CrudPlugin, CrudRecord, CrudStore, CrudStoreDefinition } from './types'
import { OPEN_SOURCE } from '../collection/Source'
import { isRecord } from '../nextcloud/values'
import { CollectionBackend } from './backends/CollectionBackend'
import { endpointBackend } from './backends/endpointBackend'
import { defineLayeredStore } from './defineLayeredStore'
import { toEntity } from './entities'
import { featureLayers } from './featureLayers'
import { fromCollectionStore, fromEndpointStore } from './fromStore/fromStore'
import { requestLayer } from './requestLayer'
import { stateLayer } from './stateLayer'

/** Lets a page work on the store. */
function pageLayer(backend?: CollectionBackend): CrudPlugin {
	return {
		name: 'page',
		setup(store: CrudStore & SourceProvider) {
			store[OPEN_SOURCE] = (context, rowKey) => {
				return backend ? fromCollectionStore(store, context, backend) : fromEndpointStore(store, context, rowKey)
			}
		},
	}
}

/** Defines a Pinia store for one kind of record. Its members come from the base, then `plugins`, then `extend`: the later wins. */
export function createCrudStore<
	T extends object = CrudRecord,
	const F extends CrudFeatures = CrudFeatures,
	const P extends readonly CrudPlugin[] = readonly CrudPlugin[],
	S extends object = Record<never, never>,
	G extends object = Record<never, never>,
	A extends object = Record<never, never>,
>(name: string, config: CrudConfig<T, F, P, S, G, A> | CollectionStoreConfig<T, F, P, S, G, A>): CrudStoreDefinition<T, F, P, S, G, A> {
	if (typeof name !== 'string' || name === '') {
		throw new TypeError('createCrudStore needs a name for the store as its first argument.')
	}
	if (!config?.collection && (typeof config?.endpoint !== 'string' || config.endpoint === '')) {
		throw new TypeError(`createCrudStore('${name}') needs an endpoint, such as { endpoint: 'clients' }, or a collection.`)
	}
	const onCollection = config.collection && new CollectionBackend(config.collection as Collection)
	const { endpoint = '', baseUrl = '/apps/openregister/api', cleanFields = onCollection && [] } = config
	const entity = config.entity as CrudStore['_options']['entity'] ?? null
	const features: CrudFeatures = config.features ?? {}
	const plugins: readonly CrudPlugin[] = config.plugins ?? []
	if (!Array.isArray(plugins) || plugins.some((plugin) => !isRecord(plugin))) {
		const example = '[logsPlugin({ parentIdParam: \'clientId\' })]'
		throw new TypeError(`createCrudStore('${name}'): plugins must be an array of objects, such as ${example}.`)
	}

	const address = `${baseUrl.replace(/\/+$/, '')}/${endpoint.replace(/^\/+|\/+$/g, '')}`
	const backend = onCollection ?? endpointBackend(config.parseListResponse)
	const wrap = (record: unknown) => toEntity(record, entity)

	return defineLayeredStore(name, [
		stateLayer({ name, address, endpoint, entity, cleanFields, wrap }),
		requestLayer({ backend, showsActivity: Boolean(features.loading), wrap }),
		pageLayer(onCollection),
		...featureLayers(features),
		...plugins,
		{ name: 'extend', ...config.extend },
	]) as unknown as CrudStoreDefinition<T, F, P, S, G, A>
}
