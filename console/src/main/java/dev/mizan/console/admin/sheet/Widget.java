package dev.mizan.console.admin.sheet;

import dev.mizan.console.form.Form;
import dev.mizan.console.language.CurrencySigns;
import dev.mizan.console.language.Words;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A field as the template draws it. */
public record Widget(
    Field field,
    Form form,
    String name,
    String label,
    @Nullable String hint,
    boolean hidden,
    @Nullable String unit,
    List<Option> options,
    List<Row> rows,
    @Nullable Row blank) {

  public record Row(String key, List<Widget> widgets) {}

  static List<Widget> of(List<Field> some, Fields fields, Form form, String prefix, Wording outer) {
    Wording wording = outer.in(fields.currency(form, prefix, outer.currency()));
    return some.stream()
        .map(
            field ->
                of(
                    field,
                    form,
                    Slot.join(prefix, field.name()),
                    !fields.isShown(field, form),
                    wording))
        .toList();
  }

  private static Widget of(Field field, Form form, String name, boolean hidden, Wording wording) {
    Words words = wording.words();
    Control control = field.control() instanceof Entries entries ? entries.rows() : field.control();
    List<Row> rows = List.of();
    Row blank = null;
    if (control instanceof Rows list) {
      rows =
          form.all(name).stream()
              .map(key -> row(list.columns(), form, name, key, wording))
              .toList();
      // The page's script copies this row, with a fresh key in place of this one.
      String key = "@" + field.name();
      Form empty = new Form(words, Map.of());
      list.columns().fill(empty, Rows.rowName(name, key), Documents.empty());
      blank = row(list.columns(), empty, name, key, wording);
    } else if (control instanceof ConditionBuilder builder) {
      rows =
          form.all(name).stream()
              .map(
                  key ->
                      row(
                          builder.fieldsOf(form, Rows.rowName(name, key)),
                          form,
                          name,
                          key,
                          wording))
              .toList();
    }
    return new Widget(
        field,
        form,
        name,
        words.say(field.labelKey()),
        hint(field, wording),
        hidden,
        unit(control, wording),
        control.options(field, form.all(name), wording),
        rows,
        blank);
  }

  private static @Nullable String hint(Field field, Wording wording) {
    Words words = wording.words();
    String key = field.labelKey() + ".hint";
    String own = words.knows(key) ? words.say(key) : null;
    if (!field.takesCustomers()) {
      return own;
    }
    String takes =
        words.say(wording.names().findsByEmail() ? "service.idOrEmail" : "service.idOnly");
    return own == null ? takes : takes + " " + own;
  }

  Widget outOfSight() {
    return new Widget(field, form, name, label, hint, true, unit, options, rows, blank);
  }

  static Row row(Fields columns, Form form, String name, String key, Wording wording) {
    return new Row(key, of(columns.all(), columns, form, Rows.rowName(name, key), wording));
  }

  private static @Nullable String unit(Control control, Wording wording) {
    if (control == Scalar.AMOUNT) {
      return CurrencySigns.narrow(wording.currency());
    }
    return control == Scalar.PERCENT || control == Scalar.RATE ? "%" : null;
  }

  public String type() {
    return field.control().widget();
  }

  public boolean isMoney() {
    return field.control() == Scalar.AMOUNT;
  }

  /** A phone's keypad for whole numbers has no minus sign, and some of them may be negative. */
  public String inputMode() {
    return field.control() == Scalar.WHOLE ? "text" : "decimal";
  }

  /** The name of a second input of the same field. */
  public String part(String suffix) {
    return name + "." + suffix;
  }

  /** The values that show it, as the page's script reads them. */
  public String shownFor() {
    Field.Condition condition = field.condition();
    return condition == null ? "" : String.join("|", condition.values());
  }

  boolean needsToBeSeen() {
    String value = form.value(name);
    boolean usual =
        value.isBlank()
            || value.equals(field.initial().asText())
            || value.equals("false")
            || (field.control() instanceof Choice choice && choice.values().indexOf(value) == 0);
    return !usual || form.error(name) != null || form.text(part("search")) != null;
  }
}
