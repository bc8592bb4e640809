/** An id for an element, or a name for a group of radio buttons. It is random, because each app on a page would have its own counter. */
export const createId = (prefix: string): string => `${prefix}-${Math.random().toString(36).slice(2)}`
