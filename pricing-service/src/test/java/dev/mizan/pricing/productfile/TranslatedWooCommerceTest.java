package dev.mizan.pricing.productfile;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.testkit.http.Json;
import dev.mizan.web.api.ApiError;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TranslatedWooCommerceTest extends DryRuns {
  private static final String ENGLISH =
      "ID,Type,SKU,GTIN,Name,Published,Is featured?,Visibility in catalog,Short description,Description,Date sale price starts,Date sale price ends,Tax status,Tax class,In stock?,Stock,Low stock amount,Backorders allowed?,Sold individually?,Weight (kg),Length (cm),Width (cm),Height (cm),Allow customer reviews?,Purchase note,Sale price,Regular price,Categories,Tags,Shipping class,Images,Download limit,Download expiry days,Parent,Grouped products,Upsells,Cross-sells,External URL,Button text,Position,Attribute 1 name,Attribute 1 value(s),Attribute 1 visible,Attribute 1 global";
  private static final String ROWS =
      """

      10,variable,CAP,,Cap,1,0,visible,Warm,,,,taxable,,1,,,0,0,0.2,,,,1,,,,Hats,wool,,https://a.example/c.jpg,,,,,,,,,0,Colour,"Red, Blue",1,1
      11,variation,CAP-R,,Cap - Red,1,0,visible,,,,2031-01-31 23:59:59,taxable,parent,1,40,,0,0,,,,,0,,8,10,,,,,,,CAP,,,,,,1,Colour,Red,,1
      12,variation,,,Cap - Blue,1,0,visible,,,,,taxable,parent,1,35,,0,0,,,,,0,,,11,,,,,,,CAP,,,,,,2,Colour,Blue,,1
      20,simple,PIN,4006381333931,Pin,'-1,0,visible,,,,,none,,1,900,5,0,0,,,,,1,,,3,Gifts,,,,,,,,CAP,,,,0,,,,
      21,"simple, virtual",BOOK,,Book,1,1,visible,,,,,taxable,reduced-rate,1,,,0,0,,,,,1,,,30,Gifts,,,,,,,,,,,,0,,,,
      22,simple,RARE,,Rare,1,0,visible,,,,,taxable,,1,,,0,1,,,,,1,,,90,Gifts,,,,,,,,,,,,0,,,,
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID,Type,UGS,GTIN,Nom,Publié,Mis en avant ?,Visibilité dans le catalogue,Description courte,Description,Date de début de promo,Date de fin de promo,État de la TVA,Classe de TVA,En stock ?,Stock,Montant de stock faible,Autoriser les commandes de produits en rupture ?,Vendre individuellement ?,Poids (kg),Longueur (cm),Largeur (cm),Hauteur (cm),Autoriser les avis clients ?,Note de commande,Tarif promo,Tarif régulier,Catégories,Étiquettes,Classe d’expédition,Images,Limite de téléchargement,Jours d’expiration du téléchargement,Parent,Groupes de produits,Produits suggérés,Ventes croisées,URL externe,Libellé du bouton,Position,Nom de l’attribut 1,Valeur(s) de l’attribut 1 ,Attribut 1 visible,Attribut 1 global",
        "מזהה,סוג,מק״ט,GTIN,שם,פורסם,מומלץ?,נראות בקטלוג,תיאור קצר,תיאור,תאריך תחילת מחיר מבצע,תאריך סיום מחיר מבצע,סטטוס מס,סוג מס,במלאי?,מלאי,מלאי נמוך,הזמנות מראש?,נמכר בנפרד?,משקל (ק״ג),אורך (ס״מ),רוחב (ס״מ),גובה (ס״מ),ביקורות?,הערת רכישה,מחיר מבצע,מחיר רגיל,קטגוריות,תגיות,סוג משלוח,תמונות,מגבלת הורדות,ימי תפוגה,אב,מוצרים מקובצים,שדרוגים,משלימים,כתובת חיצונית,טקסט כפתור,מיקום,שם תכונה 1,ערכי תכונה 1,תכונה 1 גלויה,תכונה 1 כללית",
        "المعرف,النوع,رمز المنتج (SKU),GTIN,الاسم,منشور,مميز؟,الظهور في الكتالوج,وصف قصير,الوصف,تاريخ بدء سعر التخفيض,تاريخ انتهاء سعر التخفيض,حالة الضريبة,فئة الضريبة,متوفر؟,المخزون,انخفاض المخزون,الطلب المسبق؟,يباع منفردا؟,الوزن (كجم),الطول (سم),العرض (سم),الارتفاع (سم),المراجعات؟,ملاحظة الشراء,سعر التخفيض,السعر الافتراضي,التصنيفات,الوسوم,فئة الشحن,الصور,حد التنزيل,أيام الصلاحية,الأب,منتجات مجمعة,منتجات مقترحة,منتجات مكملة,رابط خارجي,نص الزر,الموضع,اسم السمة 1,قيمة السمة 1,السمة 1 ظاهرة,السمة 1 عامة",
        "a,b,c,GTIN,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t (x),u (y),v (y),w (y),x,y,z,aa,ab,ac,ad,ae,af,ag,ah,ai,aj,ak,al,am,an,ao 1,ap 1,aq 1,ar 1"
      })
  void aWholeExportReadsAsInEnglish(String header) throws IOException {
    ImportPreview read = read(header + ROWS);
    assertThat(read.summary().file().layout()).isEqualTo("woocommerce");
    assertHas(
        products(read),
        """
        [{id: '10', title: 'Cap', isActive: true, categoryId: 'Hats', variants: [
           {sku: 'CAP-R', title: 'Red', prices: [{amount: 10}]}, {id: '12', title: 'Blue', prices: [{amount: 11}]}]},
         {id: '20', isActive: false, vatRate: 0}, {id: '21', isActive: false}, {id: '22', isActive: false}]""");
    assertThat(sales).containsOnlyKeys("Sale: CAP-R");
    assertHas(
        Json.of(sales.get("Sale: CAP-R")),
        "{effects: {specialPrice: 8}, startAt: null, endAt: '2031-01-31T21:59:59Z'}");
    assertThat(read.products()).isEqualTo(read(ENGLISH + ROWS).products());
  }

  @Test
  void anExportOfSomeColumnsIsRead() throws IOException {
    assertHas(
        products(
            read(
                """
                ID,Type,UGS,Nom,Publié,Tarif régulier,Catégories,Parent
                1,variable,TEE,Maillot,1,,Habits,
                2,variation,TEE-S,Maillot - S,1,"14,5",,TEE
                3,simple,,Bol,0,9,Cuisine,
                """)),
        """
        [{id: '1', title: 'Maillot', categoryId: 'Habits', isActive: true, variants: [{sku: 'TEE-S', prices: [{amount: 14.5}]}]},
         {id: '3', isActive: false}]""");
    assertHas(
        products(
            read(
                """
                ID,Тип,Артикул,Имя,Опубликован,Рекомендуемый?,Видимость в каталоге,В наличии?,Запасы,Базовая цена,Категории,Изображения
                40,simple,,Чашка,1,1,visible,1,17,240,Посуда,http://a.example/1.jpg
                41,simple,,Чайник,'-1,0,visible,1,3,1200,Посуда,
                """)),
        """
        [{id: '40', title: 'Чашка', categoryId: 'Посуда', isActive: true, variants: [{prices: [{amount: 240}]}]},
         {id: '41', isActive: false, variants: [{prices: [{amount: 1200}]}]}]""");
    assertThat(sales).isEmpty();
  }

  @Test
  void aNumberInAHeadingOrANameIsNoValue() throws IOException {
    assertHas(
        products(
            read(
                """
                ID,类型,SKU,名称,促销价格,常规售价,父级,属性 1 名称,属性 1 值
                1,variable,T,商品1,,,,尺寸,"大, 小"
                2,variation,T-1,商品1,40,50,T,尺寸,大
                """)),
        "[{title: '商品1', variants: [{title: '大', prices: [{amount: 50}]}], sales: [{price: 40}]}]");
  }

  @Test
  void aMistypedPriceIsRefusedAndNeverLeftToItsNeighbour() throws IOException {
    String file = "ID,Type,Nom,Tarif promo,Tarif régulier\n7.0,simple,Bol,";
    assertThatThrownBy(() -> read(file + "n/a,20")).hasMessageContaining("column Tarif promo");
    assertThatThrownBy(() -> read(file + "15,n/a")).hasMessageContaining("column Tarif régulier");
    assertHas(
        products(read(file + "1.5,2")),
        "[{id: '7', variants: [{prices: [{amount: 2}]}], sales: [{price: 1.5}]}]");
  }

  @Test
  void aRefusalGivesTheFilesOwnHeadings() {
    String file =
        "Nom,Attribut,Tarif régulier,Visibilité,TVA,Type\nBol,Colour,5,visible,taxable,simple";
    assertThatThrownBy(() -> read(file))
        .isInstanceOfSatisfying(
            ApiError.class,
            refusal ->
                assertHas(
                    Json.of("?", refusal.details()),
                    "[{headings: ['Nom', 'Attribut', 'Tarif régulier', 'Visibilité', 'TVA', 'Type']}]"));
  }

  @Test
  void aCountOfStockIsNeverTakenForAPrice() throws IOException {
    String file =
        "ID,Тип,Артикул,Имя,Опубликован,Запасы,Категории\n40,simple,C-1,Чашка,1,17,Посуда";
    assertThatThrownBy(() -> read(file))
        .hasMessageContaining("row 1: the header lacks the column price");
    assertHas(
        products(read(file, "{'price': {'value': 5}}")),
        "[{id: '40', title: 'Чашка', variants: [{sku: 'C-1', prices: [{amount: 5}]}]}]");
  }

  @Test
  void aMappingNamesTheTypeAndTheParent() throws IOException {
    assertHas(
        products(
            read(
                """
                Naam,Bedrag,Moeder,Nummer,Soort,Maat
                Shirt,,,1,variable,
                Shirt S,10,id:1,2,variation,S
                Shirt M,12,id:1,3,variation,M
                """,
                "{'productId': 'Nummer', 'title': 'Naam', 'price': 'Bedrag', 'Type': 'Soort', 'Parent': 'Moeder', 'variantTitle': 'Maat'}")),
        "[{id: '1', title: 'Shirt', variants: [{id: '2', title: 'S'}, {id: '3', title: 'M', prices: [{amount: 12}]}]}]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Angebotspreis",
        "Tarif promo",
        "Precio rebajado",
        "Акционная цена",
        "מחיר מבצע",
        "سعر التخفيض"
      })
  void aSalePriceAloneIsNeverTheListPrice(String heading) {
    assertThatThrownBy(() -> read("ID,Typ,Nom," + heading + "\n1,simple,Bol,19.9\n2,simple,Pot,70"))
        .hasMessageContaining("the header lacks the column price");
  }

  @Test
  void norIsAnOnlyPriceThatMostProductsLack() {
    assertThatThrownBy(
            () -> read("ID,Typ,Nom,Xx\n1,simple,Bol,19.9\n2,simple,Pot,\n3,simple,Plat,"))
        .hasMessageContaining("the header lacks the column price");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nur einzeln verkaufen?/%s",
        "يباع بشكل فردي؟,الطول (cm),العرض (cm)/%s,,",
        "a,b,c,d,e,f,g,h (cm),i (cm)/taxable,,1,12,,0,%s,,"
      })
  void soldIndividuallyIsFoundWithColumnsLeftOut(String columns) throws IOException {
    String[] parts = columns.split("/", -1);
    String file =
        "ID,Typ,SKU,Nom,Publié,%s,Tarif régulier\n1,simple,B-1,Bol,1,%s,10\n2,simple,P-1,Pot,1,%s,20"
            .formatted(parts[0], parts[1].formatted(0), parts[1].formatted(1));
    assertHas(products(read(file)), "[{isActive: true}, {isActive: false}]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CAP", "id:1", ""})
  void aNewVariationWithoutItsParentIsRefusedForThat(String parent) throws IOException {
    String header = "ID,Type,SKU,Name,Regular price,Parent\n";
    String alone = header + "2,variation,CAP-R,Cap - Red,12," + parent;
    assertThatThrownBy(() -> read(alone))
        .hasMessageContainingAll(
            "row 2", "parent product is not in the file", "export the parent with its variations");
    store(read(header + "1,variable,CAP,Cap,,\n2,variation,CAP-R,Cap - Red,10,CAP"));
    assertHas(products(read(alone)), "[{id: '1', variants: [{prices: [{amount: 12}]}]}]");
  }
}
