/** Applies a service's numbered migrations: once, in order, and on one replica at a time. */
package dev.mizan.data.migration;
