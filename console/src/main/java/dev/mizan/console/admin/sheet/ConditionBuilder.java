package dev.mizan.console.admin.sheet;

import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.mizan.console.form.Form;
import dev.mizan.console.language.Bidi;
import dev.mizan.console.language.Words;
import dev.mizan.engine.language.CartFacts;
import dev.mizan.engine.language.Fact;
import dev.mizan.engine.language.LineFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A condition, as rows of tests and groups. Its facts are the engine's own. */
public enum ConditionBuilder implements Control {
  ON_CART(CartFacts.ALL),
  ON_LINE(LineFacts.ALL);

  private static final List<String> FOR_TEXTS = List.of("is", "isNot");
  private static final List<String> FOR_FLAGS = List.of("yes", "no");
  private static final List<String> FOR_NUMBERS = List.of("gte", "gt", "lte", "lt", "equals");
  private static final List<String> FOR_ANY =
      Stream.of(FOR_TEXTS, FOR_NUMBERS, FOR_FLAGS).flatMap(List::stream).toList();

  private static final Map<String, Source> SOURCES =
      Map.of(
          "line.variantId",
          Source.VARIANT,
          "line.productId",
          Source.PRODUCT,
          "line.categories",
          Source.CATEGORY,
          "line.brandId",
          Source.BRAND,
          "line.sellerId",
          Source.SELLER,
          "customer.segments",
          Source.SEGMENT,
          "customer.tier",
          Source.TIER,
          "order.deliveryAreaId",
          Source.AREA);

  private static final Map<String, Field> FEW_VALUES =
      Map.of(
          "customer.accountType", values(Several.of("retail", "wholesale")).labelled("accountType"),
          "order.shippingMode",
              values(Several.of("DELIVERY", "PICKUP_POINT", "STORE_PICKUP"))
                  .labelled("shippingModes"),
          "order.paymentMethod",
              values(Several.of("cod", "stripe", "external")).labelled("paymentMethods"));

  @SuppressWarnings("ImmutableEnumChecker") // The engine's lists never change.
  private final List<? extends Fact<?>> facts;

  ConditionBuilder(List<? extends Fact<?>> facts) {
    this.facts = facts;
  }

  @Override
  public String widget() {
    return "conditions";
  }

  @Override
  public void fill(Form form, String name, JsonNode value) {
    ConditionRows stored = ConditionRows.of(value);
    form.set(name, IntStream.range(0, stored.rows().size()).boxed().toList())
        .set(name + ".join", stored.join());
    for (int i = 0; i < stored.rows().size(); i++) {
      fieldsOf(stored.rows().get(i)).fill(form, Rows.rowName(name, i), stored.rows().get(i));
    }
  }

  @Override
  public @Nullable Object read(Slot slot) {
    Form form = slot.form();
    List<JsonNode> rows = new ArrayList<>();
    for (String key : form.all(slot.name())) {
      rows.add(fieldsOf(form, Rows.rowName(slot.name(), key)).read(slot.row(key, rows.size())));
    }
    return new ConditionRows(form.value(slot.name() + ".join"), rows).condition();
  }

  @Override
  public String describe(Field field, JsonNode value, Wording wording) {
    return inWords(value, wording);
  }

  @Override
  public List<Option> options(Field field, List<String> chosen, Wording wording) {
    return ConditionRows.JOINS.stream()
        .map(join -> new Option(join, wording.words().name("fields.join", join)))
        .toList();
  }

  public String inWords(JsonNode condition, Wording wording) {
    ConditionRows stored = ConditionRows.of(condition);
    Words words = wording.words();
    List<String> parts =
        stored.rows().stream()
            .map(
                row ->
                    row.has(ConditionRows.GROUP)
                        ? "(" + inWords(row.get(ConditionRows.GROUP), wording) + ")"
                        : testInWords(row, wording))
            .toList();
    return switch (stored.join()) {
      case "all" -> words.allOf(parts);
      case "any" -> words.anyOf(parts);
      default ->
          words.say("sentence.untrue")
              + " ("
              + (stored.join().equals("none") ? words.anyOf(parts) : words.allOf(parts))
              + ")";
    };
  }

  /** A row that has just been added, or whose fact or comparison was changed. */
  public Widget.Row row(Form form, String list, String key, boolean group, Wording wording) {
    String row = Rows.rowName(list, key);
    String test = group ? Rows.rowName(Slot.join(row, ConditionRows.GROUP), 0) : row;
    if (group) {
      form.set(Slot.join(row, ConditionRows.GROUP), 0)
          .set(Slot.join(row, ConditionRows.GROUP) + ".join", "any");
    }
    String fact = Objects.requireNonNullElse(form.text(test + ".fact"), facts.get(0).name());
    form.set(test + ".fact", fact)
        .set(
            test + ".op",
            Objects.requireNonNullElse(form.text(test + ".op"), comparisons(fact).get(0)));
    return Widget.row(fieldsOf(form, row), form, list, key, wording);
  }

  Fields fieldsOf(Form form, String row) {
    return fields(form.value(row + ".fact"), form.value(row + ".op"), form.all(row + ".values"));
  }

  private Fields fieldsOf(JsonNode row) {
    return fields(
        row.path("fact").asText(), row.path("op").asText(), Documents.texts(row.path("values")));
  }

  /** What is stored is always on offer, even where the builder would not have suggested it. */
  private Fields fields(String name, String op, List<String> values) {
    if (name.isEmpty()) {
      return new Fields(List.of(field(ConditionRows.GROUP, this).labelled("conditionGroup")));
    }
    Optional<Fact<?>> fact = named(name);
    List<Field> all = new ArrayList<>();
    all.add(field("fact", choice(facts.stream().map(Fact::name), name)));
    if (fact.filter(Fact::isAttribute).isPresent()) {
      all.add(field("attribute", Scalar.CODE).needed());
    }
    all.add(
        field(
            "op",
            choice(
                comparisons(name).stream(), FOR_ANY.contains(op) ? op : comparisons(name).get(0))));
    if (FOR_TEXTS.contains(op)) {
      Field few = FEW_VALUES.get(name);
      all.add(
          few != null && ((Several) few.control()).values().containsAll(values)
              ? few
              : values(Pick.many(SOURCES.getOrDefault(name, Source.TEXT))));
    } else if (!FOR_FLAGS.contains(op)) {
      all.add(
          field("number", fact.filter(Fact::isAmount).isPresent() ? Scalar.AMOUNT : Scalar.DECIMAL)
              .needed());
    }
    if (fact.filter(Fact::sumsLines).isPresent()) {
      all.add(field("of", ON_LINE).labelled("summedOver"));
    }
    return new Fields(all);
  }

  private String testInWords(JsonNode row, Wording wording) {
    Words words = wording.words();
    String name = row.path("fact").asText();
    String op = row.path("op").asText();
    StringJoiner said = new StringJoiner(" ");
    if (FOR_FLAGS.contains(op) && comparisons(name).equals(FOR_FLAGS)) {
      return words.name("fields.fact", op.equals("yes") ? name : name + ".no");
    }
    said.add(words.name("fields.fact", name));
    if (row.hasNonNull("attribute")) {
      said.add(Bidi.isolate(row.get("attribute").asText()));
    }
    if (row.hasNonNull("of")) {
      said.add(
          "(" + words.say("sentence.where") + " " + ON_LINE.inWords(row.get("of"), wording) + ")");
    }
    said.add(words.name("fields.op", op));
    for (Field field : fieldsOf(row).all()) {
      if (field.name().equals("number")) {
        said.add(Bidi.isolate(field.control().describe(field, row.get("number"), wording)));
      } else if (field.name().equals("values")) {
        said.add(
            wording.anyOf(
                row.get("values")
                    .valueStream()
                    .map(
                        value ->
                            field
                                .control()
                                .describe(
                                    field,
                                    JsonNodeFactory.instance.arrayNode().add(value),
                                    wording))
                    .toList()));
      }
    }
    return said.toString();
  }

  private List<String> comparisons(String name) {
    return named(name)
        .filter(fact -> !fact.isAttribute())
        .map(
            fact ->
                switch (fact.type()) {
                  case PLAIN, CASELESS -> FOR_TEXTS;
                  case FLAG -> FOR_FLAGS;
                  case COUNT, AMOUNT, LINES_AMOUNT, LINES_UNITS -> FOR_NUMBERS;
                })
        .orElse(FOR_ANY);
  }

  private Optional<Fact<?>> named(String name) {
    return facts.stream()
        .filter(fact -> fact.name().equals(name))
        .<Fact<?>>map(fact -> fact)
        .findFirst();
  }

  private static Choice choice(Stream<String> usual, String chosen) {
    return new Choice(Stream.concat(usual, Stream.of(chosen)).distinct().toList());
  }

  private static Field values(Control control) {
    return field("values", control).needed();
  }
}
