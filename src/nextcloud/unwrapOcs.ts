import { isRecord } from './isRecord'

/** The `data` of an OCS envelope. Any other body comes back as it is. */
export function unwrapOcs(body: unknown): unknown {
	return isRecord(body) && isRecord(body.ocs) ? body.ocs.data : body
}
