/**
 * Keeps what one goal makes together. The coupon behind a code, and a stamp card's prize, name what
 * they serve in {@code partOf}, and are listed, switched and deleted with it.
 */
package dev.mizan.console.admin.parts;
