package dev.mizan.console.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Gives one sign-in an id, as the value of a signed cookie. The tokens cannot, since they change at
 * every refresh and few issuers put a session's id in them.
 */
record SessionTicket(String secret) {
  /** The API remembers a sign-out for a day longer. */
  private static final Duration LIFETIME = Duration.ofDays(30);

  private static final String ALGORITHM = "HmacSHA256";

  String issue(String accountId, Instant now) {
    String id = UUID.randomUUID().toString();
    return signed(id, Long.toString(now.plus(LIFETIME).getEpochSecond()), accountId);
  }

  /** Empty unless the ticket was issued to this account, and is still good. */
  Optional<String> sessionId(@Nullable String ticket, String accountId, Instant now) {
    String[] parts = ticket == null ? new String[0] : ticket.split("\\.", -1);
    boolean good =
        ticket != null
            && parts.length == 3
            && MessageDigest.isEqual(
                ticket.getBytes(UTF_8), signed(parts[0], parts[1], accountId).getBytes(UTF_8))
            && now.getEpochSecond() < Long.parseLong(parts[1]);
    return good ? Optional.of(parts[0]) : Optional.empty();
  }

  private String signed(String id, String expiry, String accountId) {
    String claim = id + "." + expiry + ".";
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM));
      return claim + HexFormat.of().formatHex(mac.doFinal((claim + accountId).getBytes(UTF_8)));
    } catch (GeneralSecurityException missing) {
      throw new IllegalStateException(missing);
    }
  }
}
