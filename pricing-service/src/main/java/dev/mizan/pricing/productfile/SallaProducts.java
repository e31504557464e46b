package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.BRAND_ID;
import static dev.mizan.pricing.productfile.ProductColumns.CATEGORY_PATHS;
import static dev.mizan.pricing.productfile.ProductColumns.COST;
import static dev.mizan.pricing.productfile.ProductColumns.CURRENCY;
import static dev.mizan.pricing.productfile.ProductColumns.MAX_QUANTITY;
import static dev.mizan.pricing.productfile.ProductColumns.OPTION_1;
import static dev.mizan.pricing.productfile.ProductColumns.OPTION_2;
import static dev.mizan.pricing.productfile.ProductColumns.OPTION_3;
import static dev.mizan.pricing.productfile.ProductColumns.PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.PRODUCT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_END;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_START;
import static dev.mizan.pricing.productfile.ProductColumns.SKU;
import static dev.mizan.pricing.productfile.ProductColumns.STATUS;
import static dev.mizan.pricing.productfile.ProductColumns.TAXABLE;
import static dev.mizan.pricing.productfile.ProductColumns.TITLE_AR;

import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.writing.CsvColumn;
import java.util.List;

/** Arabic headings. A row of the type "option" is a variant of the product above it. */
final class SallaProducts {
  private static final CsvColumn TYPE = CsvColumn.text("النوع");

  static final CsvLayout LAYOUT =
      CsvLayout.of(
              "salla",
              List.of(TITLE_AR.called("أسم المنتج", "اسم المنتج"), PRICE.called("سعر المنتج")),
              List.of(
                  TYPE,
                  PRODUCT_ID.called("No."),
                  SKU.called("رمز المنتج sku", "رمز المنتج"),
                  SALE_PRICE.called("السعر المخفض"),
                  SALE_START,
                  SALE_END,
                  CATEGORY_PATHS.called("تصنيف المنتج"),
                  BRAND_ID.called("الماركة"),
                  STATUS.called("حالة المنتج"),
                  TAXABLE.called("خاضع للضريبة"),
                  MAX_QUANTITY.called("اقصي كمية لكل عميل", "أقصى كمية لكل عميل"),
                  OPTION_1.called("[1] القيمة"),
                  OPTION_2.called("[2] القيمة"),
                  OPTION_3.called("[3] القيمة"),
                  CURRENCY),
              sheet -> new OptionsBelow(row -> row.peek(TYPE).equals("خيار")))
          .leaving(COST, "سعر التكلفة");

  private SallaProducts() {}
}
