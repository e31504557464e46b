package dev.mizan.web.api;

import org.jspecify.annotations.Nullable;

/** How large a request's body may be. */
public enum BodyLimit {
  JSON(4, "A JSON body"),
  CSV(100, "A CSV upload");

  private final int mebibytes;
  private final String what;

  BodyLimit(int mebibytes, String what) {
    this.mebibytes = mebibytes;
    this.what = what;
  }

  static BodyLimit of(@Nullable String contentType) {
    return is(contentType, "text/csv")
            || is(contentType, CsvFile.WORKBOOK)
            || is(contentType, "multipart/form-data")
        ? CSV
        : JSON;
  }

  private static boolean is(@Nullable String contentType, String type) {
    return contentType != null && contentType.regionMatches(true, 0, type, 0, type.length());
  }

  public int bytes() {
    return mebibytes << 20;
  }

  public ApiError refusal() {
    return ApiError.tooLarge(what + " may have at most " + mebibytes + " MiB");
  }
}
