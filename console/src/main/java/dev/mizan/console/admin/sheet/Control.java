package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.form.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How one kind of value travels between the API's JSON and a form. */
public sealed interface Control
    permits Scalar, Choice, OneOf, Several, Moment, Span, Pick, Rows, Entries, ConditionBuilder {
  /** Names the branch of the template that draws it. */
  String widget();

  /** The value may be missing or null. */
  void fill(Form form, String name, JsonNode value);

  /** Null where nothing was typed, and where it is unreadable, which the form is then told. */
  @Nullable Object read(Slot slot);

  /** A value that is not null, in the reader's language. */
  String describe(Field field, JsonNode value, Wording wording);

  default List<Option> options(Field field, List<String> chosen, Wording wording) {
    return List.of();
  }
}
