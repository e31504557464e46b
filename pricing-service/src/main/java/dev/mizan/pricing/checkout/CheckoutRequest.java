package dev.mizan.pricing.checkout;

import dev.mizan.common.access.Caller;
import dev.mizan.pricing.order.PaymentMethod;
import dev.mizan.pricing.quote.QuoteRequest;

/** One customer's request on one of the checkout routes. */
record CheckoutRequest(PaymentMethod method, QuoteRequest body, Caller caller) {}
