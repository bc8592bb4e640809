import { isRecord } from './values'

/** The `data` of an OCS envelope. Any other body comes back as it is. */
export function unwrapOcs(body: unknown): unknown {
	return isRecord(body) && isRecord(body.ocs) ? body.ocs.data : body
}

/** The `meta` of an OCS envelope that reports a failure. Version 1 of OCS sends those with status 200. */
export function readOcsFailure(body: unknown): Record<string, unknown> | undefined {
	const meta = isRecord(body) && isRecord(body.ocs) ? body.ocs.meta : undefined
	return isRecord(meta) && meta.status === 'failure' ? meta : undefined
}
