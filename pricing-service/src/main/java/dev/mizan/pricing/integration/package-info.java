/** The second way into the checkout, for a shop's server that has its own cart. */
package dev.mizan.pricing.integration;
