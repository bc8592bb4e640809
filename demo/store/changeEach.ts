import type { Client } from '../clients/clients'

/** Tries all clients, also after a failure. Rejects with the names of those that failed, and why. */
export async function changeEach(clients: Client[], change: (client: Client) => Promise<unknown>): Promise<void> {
	const outcomes = await Promise.allSettled(clients.map(change))
	const failures = outcomes.flatMap((outcome, index) => outcome.status === 'rejected' ? `${clients[index].name}: ${outcome.reason.message}` : [])
	if (failures.length > 0) {
		throw new Error(failures.join(' '))
	}
}
