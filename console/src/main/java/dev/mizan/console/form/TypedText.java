package dev.mizan.console.form;

import java.text.Normalizer;

/** Undoes what keyboards and the clipboard do to digits and signs. */
final class TypedText {
  private TypedText() {}

  /** Digits of any script become ASCII, and invisible marks are dropped. */
  static String plain(String typed) {
    StringBuilder plain = new StringBuilder();
    typed
        .codePoints()
        .filter(point -> Character.getType(point) != Character.FORMAT)
        .forEach(point -> plain.append(plain(point)));
    return plain.toString().strip();
  }

  private static String plain(int point) {
    String text = Character.toString(point);
    if (Character.isDigit(point)) {
      return Integer.toString(Character.digit(point, 10));
    }
    // NFKC would turn a superscript or a fraction into digits that nobody typed.
    return Character.getType(point) == Character.OTHER_NUMBER
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-').replace('،', ',');
  }
}
