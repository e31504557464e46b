package dev.mizan.console.admin.sheet;

import java.util.List;

/** The fields of a form, in titled sections. */
public record Layout(List<Section> sections) {
  /**
   * @param title the last part of its message key; empty for a form of one section
   * @param folded shut until it is opened, unless it holds a value or an error
   */
  public record Section(String title, boolean folded, List<Field> fields) {}

  public static Layout of(Section... sections) {
    return new Layout(List.of(sections));
  }

  public static Layout of(Field... fields) {
    return of(section("", fields));
  }

  public static Section section(String title, Field... fields) {
    return new Section(title, false, List.of(fields));
  }

  public static Section folded(String title, Field... fields) {
    return new Section(title, true, List.of(fields));
  }

  public Fields fields() {
    return new Fields(sections.stream().flatMap(section -> section.fields().stream()).toList());
  }
}
