package dev.mizan.pricing.shipping;

public enum ShippingMode {
  DELIVERY,
  PICKUP_POINT,
  STORE_PICKUP
}
