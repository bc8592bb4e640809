interface Memory<Key, Value> {
	get(key: Key): Value | undefined
	set(key: Key, value: Value): unknown
}

/** The value that a `Map` or a `WeakMap` has for a key. Where it has none yet, `create` makes it. */
export function remember<Key, Value>(memory: Memory<Key, Value>, key: Key, create: (key: Key) => Value): Value {
	let value = memory.get(key)
	if (value === undefined) {
		value = create(key)
		memory.set(key, value)
	}
	return value
}
