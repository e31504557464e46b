package dev.mizan.pricing.throttle;

import io.netty.util.NetUtil;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Tells callers without a token apart by their address. */
@Singleton
public final class Visitors {
  /** One subscriber has a whole /64, and could otherwise guess from a new address each time. */
  private static final int IPV6_NETWORK_BYTES = 8;

  private static final Pattern WITH_PORT =
      Pattern.compile("^(?:\\[(.*)](?::\\d+)?|([\\d.]+):\\d+)$");

  private final CurrentVertxRequest current;
  private final int proxies;

  Visitors(
      CurrentVertxRequest current,
      @ConfigProperty(name = "mizan.proxy-hops", defaultValue = "1") int proxies) {
    this.current = current;
    this.proxies = proxies;
  }

  public Guesser current() {
    HttpServerRequest request = current.getCurrent().request();
    return of(
        request.headers().getAll("X-Forwarded-For"),
        request.remoteAddress().hostAddress(),
        proxies);
  }

  /**
   * Each trusted proxy adds the address that it saw at the right. What lies further left is the
   * caller's own say.
   */
  static Guesser of(List<String> forwardedFor, String peer, int proxies) {
    List<String> hops =
        forwardedFor.stream().flatMap(header -> Stream.of(header.split(","))).toList();
    byte[] address =
        proxies > 0 && proxies <= hops.size() ? parse(hops.get(hops.size() - proxies)) : null;
    byte[] bytes = address != null ? address : Objects.requireNonNullElse(parse(peer), new byte[0]);
    return new Guesser("address/" + HexFormat.of().formatHex(network(bytes)));
  }

  private static byte[] network(byte[] address) {
    if (address.length <= IPV6_NETWORK_BYTES) {
      return address;
    }
    boolean mappedIpv4 = HexFormat.of().formatHex(address).startsWith("00000000000000000000ffff");
    return mappedIpv4
        ? Arrays.copyOfRange(address, address.length - 4, address.length)
        : Arrays.copyOf(address, IPV6_NETWORK_BYTES);
  }

  private static byte @Nullable [] parse(String hop) {
    return NetUtil.createByteArrayFromIpAddressString(
        WITH_PORT.matcher(hop.strip()).replaceFirst("$1$2"));
  }
}
