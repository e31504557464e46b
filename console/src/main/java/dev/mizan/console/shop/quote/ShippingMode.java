package dev.mizan.console.shop.quote;

public enum ShippingMode {
  DELIVERY,
  PICKUP_POINT,
  STORE_PICKUP
}
