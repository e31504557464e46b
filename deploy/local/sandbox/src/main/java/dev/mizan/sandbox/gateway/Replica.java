package dev.mizan.sandbox.gateway;

import java.util.function.BooleanSupplier;

/** One process of a service, on loopback. */
public record Replica(String service, int port, BooleanSupplier ready) {}
