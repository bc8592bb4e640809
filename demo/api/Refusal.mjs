/** A request that the API answers with a 4xx status. */
export class Refusal extends Error {

	/**
	 * @param {number} status the HTTP status
	 * @param {string} message for the user
	 * @param {Record<string, string>} [errors] a message for each field at fault
	 */
	constructor(status, message, errors) {
		super(message)
		this.status = status
		this.errors = errors
	}

}
