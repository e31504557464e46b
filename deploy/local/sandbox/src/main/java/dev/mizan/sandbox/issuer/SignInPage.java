package dev.mizan.sandbox.issuer;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.mizan.sandbox.http.Resources;
import io.netty.handler.codec.http.QueryStringEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page that offers the demo accounts, in one language. */
record SignInPage(
    String language, String direction, String title, String lead, Map<String, Label> accounts) {
  private static final List<SignInPage> ALL =
      Resources.json("pages/sign-in.json", new TypeReference<List<SignInPage>>() {});

  record Label(String name, String about) {}

  /** Takes language tags, the most wanted first, as ui_locales and Accept-Language have them. */
  static SignInPage in(@Nullable String tags) {
    return Stream.of(Objects.requireNonNullElse(tags, "").split("[ ,]"))
        .flatMap(tag -> ALL.stream().filter(page -> page.language.equals(tag.split("[-;]", 2)[0])))
        .findFirst()
        .orElse(ALL.get(0));
  }

  String html(Map<String, String> asked) {
    return Resources.text("pages/sign-in.html")
        .replace("{language}", language)
        .replace("{direction}", direction)
        .replace("{title}", title)
        .replace("{lead}", lead)
        .replace(
            "{accounts}",
            Account.DEMO.stream()
                .map(account -> choice(account.sub(), asked))
                .collect(Collectors.joining()));
  }

  private String choice(String sub, Map<String, String> asked) {
    Map<String, String> parameters = new HashMap<>(asked);
    parameters.put("login_hint", sub);
    QueryStringEncoder link = new QueryStringEncoder("authorize");
    parameters.forEach(link::addParam);
    Label label = Objects.requireNonNull(accounts.get(sub));
    return "<a id=\"%s\" href=\"%s\"><strong>%s</strong> <span>%s</span></a>"
        .formatted(sub, link.toString().replace("&", "&amp;"), label.name(), label.about());
  }
}
