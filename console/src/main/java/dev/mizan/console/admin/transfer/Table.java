package dev.mizan.console.admin.transfer;

import java.util.List;

/** What a file can bring in, with the fields that its columns may be mapped to. */
public enum Table {
  PRODUCTS(
      "/admin/products/import",
      "CATALOG_WRITE",
      "/console/manage/products",
      "productId variantId sku title titleAr titleHe variantTitle price salePrice saleStartAt saleEndAt wholesalePrice floorPrice currency categoryId brandId sellerId vatRate isActive Type Parent"),
  COUPONS(
      "/admin/coupons/import",
      "PROMOS_WRITE",
      "/console/manage/coupons",
      "code name type value currency minOrderTotal maxDiscount usageLimit usagePerUser usedCount startAt endAt isActive"),
  CUSTOMERS(
      "/admin/customers/import",
      "CUSTOMERS_WRITE",
      "/console/manage/customers",
      "id name email phone birthday segments earlierOrders earlierSpend"),
  CARDS(
      "/admin/gift-cards/import",
      "GIFT_CARDS_WRITE",
      "/console/gift-cards",
      "code balance currency expiresAt customerId note isActive"),
  POINTS(
      "/admin/loyalty/import", "LOYALTY_WRITE", "/console/wallets", "customerId points expiresAt");

  private final String path;
  private final String role;
  private final String list;
  private final String fields;

  Table(String path, String role, String list, String fields) {
    this.path = path;
    this.role = role;
    this.list = list;
    this.fields = fields;
  }

  public String role() {
    return role;
  }

  /** The page of what it brings in. */
  public String list() {
    return list;
  }

  public List<String> fields() {
    return List.of(fields.split(" "));
  }

  String path() {
    return path;
  }

  String jobs() {
    return this == CARDS ? "/admin/gift-cards/jobs/{}" : path + "/jobs/{}";
  }
}
