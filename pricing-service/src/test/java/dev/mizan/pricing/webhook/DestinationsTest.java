package dev.mizan.pricing.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here connects anywhere, or looks a name up. */
class DestinationsTest {
  private static final URI HOOK = URI.create("https://hooks.shop.example/in");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "127.0.0.1",
        "0.0.0.0",
        "10.1.2.3",
        "172.31.255.255",
        "192.168.0.1",
        "169.254.169.254",
        "100.64.0.1",
        "198.18.0.1",
        "224.0.0.1",
        "255.255.255.255",
        "::1",
        "::",
        "fd00::1",
        "fe80::1",
        "::ffff:10.0.0.1",
        "64:ff9b::a00:1",
        "2002:a00:1::",
        "2001::1"
      })
  void aNameWithAnyAddressThatIsNotPublicIsRefused(String address) {
    assertThatThrownBy(() -> resolvingTo(Set.of(), "93.184.216.34", address).addressOf(HOOK))
        .hasMessageContaining("public address");
  }

  @ParameterizedTest
  @ValueSource(strings = {"93.184.216.34", "172.32.0.1", "100.128.0.1", "2606:2800:220:1::1"})
  void thePublicAddressThatWasCheckedIsTheOneToConnectTo(String address)
      throws UnknownHostException {
    assertThat(resolvingTo(Set.of(), address).addressOf(HOOK))
        .isEqualTo(NetUtil.createInetAddressFromIpAddressString(address));
  }

  @Test
  void onlyAnAllowedHostMayBePlainOrPrivate() throws UnknownHostException {
    Destinations destinations = resolvingTo(Set.of("Shop.Internal"), "10.0.0.5");

    assertThat(destinations.addressOf(URI.create("http://shop.internal:8080/in")).getHostAddress())
        .isEqualTo("10.0.0.5");
    assertThatThrownBy(() -> destinations.check(URI.create("http://shop.internal.example/in")))
        .hasMessageContaining("https");
    assertThatThrownBy(() -> destinations.check(URI.create("https://[::1]/in")))
        .hasMessageContaining("public address");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ftp://a.example",
        "/hooks",
        "https://",
        "https://me:secret@a.example",
        "https://a.example:99999",
        "https://a b"
      })
  void whatIsNoPlainWebAddressIsRefused(String url) {
    assertThatThrownBy(() -> Destinations.parse(url)).isInstanceOf(IllegalArgumentException.class);
  }

  private static Destinations resolvingTo(Set<String> allowed, String... addresses) {
    return new Destinations(
        allowed,
        host ->
            Stream.of(addresses)
                .map(NetUtil::createInetAddressFromIpAddressString)
                .toArray(InetAddress[]::new));
  }
}
