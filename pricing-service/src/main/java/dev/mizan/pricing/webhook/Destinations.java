package dev.mizan.pricing.webhook;

import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.ProblemCode;
import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides where a webhook may be sent, so that none reaches into the network that Mizan runs in.
 */
record Destinations(Set<String> allowedHosts, Resolver resolver) {
  /** IANA's special-purpose blocks. Of IPv6, only 2000::/3 is public at all. */
  private static final List<IpSubnetFilterRule> RESERVED =
      Stream.of(
              "0.0.0.0/8",
              "10.0.0.0/8",
              "100.64.0.0/10",
              "127.0.0.0/8",
              "169.254.0.0/16",
              "172.16.0.0/12",
              "192.0.0.0/24",
              "192.0.2.0/24",
              "192.88.99.0/24",
              "192.168.0.0/16",
              "198.18.0.0/15",
              "198.51.100.0/24",
              "203.0.113.0/24",
              "224.0.0.0/3",
              "2001::/23",
              "2001:db8::/32",
              "2002::/16",
              "3fff::/20")
          .map(block -> new IpSubnetFilterRule(block, IpFilterRuleType.REJECT))
          .toList();

  interface Resolver {
    InetAddress[] addressesOf(String host) throws UnknownHostException;
  }

  /**
   * @throws IllegalArgumentException with a message for the user
   */
  static URI parse(String url) {
    URI uri;
    try {
      uri = new URI(url);
    } catch (URISyntaxException malformed) {
      throw new InvalidValue(ProblemCode.NOT_A_URL.of("is not a URL"), malformed);
    }
    if (uri.getHost() == null
        || !Set.of("http", "https").contains(String.valueOf(uri.getScheme()))
        || uri.getPort() == 0
        || uri.getPort() > 65_535) {
      throw new InvalidValue(
          ProblemCode.NOT_A_URL.of("must be like https://shop.example.com/hooks"));
    }
    if (uri.getRawUserInfo() != null) {
      throw new InvalidValue(
          ProblemCode.URL_HAS_PASSWORD.of("must have no user or password; each request is signed"));
    }
    return uri;
  }

  /** What can be said without looking the name up. */
  void check(URI url) {
    if (isAllowed(url)) {
      return;
    }
    if (!url.getScheme().equals("https")) {
      throw new InvalidValue(
          ProblemCode.URL_NOT_HTTPS.of(
              "must be https, unless its host is in MIZAN_WEBHOOK_ALLOWED_HOSTS"));
    }
    InetAddress literal = NetUtil.createInetAddressFromIpAddressString(url.getHost());
    if (literal != null) {
      requirePublic(literal);
    }
  }

  /**
   * The address to connect to. The name must not be looked up again, since it may then say another.
   */
  InetAddress addressOf(URI url) throws UnknownHostException {
    check(url);
    InetAddress[] addresses = resolver.addressesOf(url.getHost());
    if (!isAllowed(url)) {
      Arrays.stream(addresses).forEach(Destinations::requirePublic);
    }
    return addresses[0];
  }

  private boolean isAllowed(URI url) {
    return allowedHosts.stream().anyMatch(url.getHost()::equalsIgnoreCase);
  }

  private static void requirePublic(InetAddress address) {
    boolean global = address instanceof Inet4Address || (address.getAddress()[0] & 0xE0) == 0x20;
    if (!global
        || RESERVED.stream().anyMatch(block -> block.matches(new InetSocketAddress(address, 0)))) {
      throw new InvalidValue(
          ProblemCode.URL_NOT_PUBLIC.of(
              "must lead to a public address, unless its host is in MIZAN_WEBHOOK_ALLOWED_HOSTS"));
    }
  }
}
