/** Passes the events on Kafka on to a shop's own URLs, signed, and at least once. */
package dev.mizan.pricing.webhook;
