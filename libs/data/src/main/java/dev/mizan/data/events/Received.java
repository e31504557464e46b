package dev.mizan.data.events;

import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * A record, and the data of its event.
 *
 * @param requestId of the request that caused it
 */
public record Received<T>(
    ConsumerRecord<byte[], byte[]> record, T data, @Nullable String requestId) {}
