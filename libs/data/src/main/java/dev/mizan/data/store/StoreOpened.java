package dev.mizan.data.store;

/**
 * The event after which a replica may touch its data: the currency is the data's, and every
 * migration is applied. Background work starts on it, and not on Quarkus's start.
 */
public record StoreOpened() {}
