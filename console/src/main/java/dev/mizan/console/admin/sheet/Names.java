package dev.mizan.console.admin.sheet;

/** Looks up what an id stands for. An id that cannot be looked up is its own name. */
public interface Names {
  String of(Source source, String id);
}
