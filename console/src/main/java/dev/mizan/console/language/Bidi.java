package dev.mizan.console.language;

import java.util.regex.Pattern;

/** Keeps a piece of text from reordering the sentence around it. */
public final class Bidi {
  private static final String FIRST_STRONG_ISOLATE = Character.toString(0x2068);
  private static final String POP_ISOLATE = Character.toString(0x2069);
  private static final Pattern CONTROLS =
      Pattern.compile("[\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private Bidi() {}

  /** Drops the text's own controls first, since one of them could close the isolate early. */
  public static String isolate(String text) {
    return FIRST_STRONG_ISOLATE + CONTROLS.matcher(text).replaceAll("") + POP_ISOLATE;
  }

  /** For text that is stored, where the marks would only be in the way. */
  public static String plain(String text) {
    return text.replaceAll("\\p{Cf}", "");
  }
}
