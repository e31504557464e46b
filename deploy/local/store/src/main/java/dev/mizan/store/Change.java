package dev.mizan.store;

import de.bwaldvogel.mongo.backend.Missing;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.wire.bson.BsonDecoder;
import de.bwaldvogel.mongo.wire.bson.BsonEncoder;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A document's new state, or its deletion. Applying one twice is harmless. On disk it is a length,
 * a checksum and BSON.
 */
record Change(String namespace, Object key, @Nullable Document document) {
  private static final int HEADER_BYTES = 8;

  ByteBuffer encode() {
    ByteBuf out = Unpooled.buffer(512).writerIndex(HEADER_BYTES);
    BsonEncoder.encodeDocument(
        new Document("n", namespace)
            .append("k", key instanceof Missing ? null : key)
            .append("d", document),
        out);
    int length = out.writerIndex() - HEADER_BYTES;
    out.setInt(0, length).setInt(4, checksum(out.nioBuffer(HEADER_BYTES, length)));
    return out.nioBuffer();
  }

  record Read(Change change, int bytes) {}

  /** The next change, or none where the input ends, as a crash may make it do within one. */
  static Optional<Read> read(DataInputStream in) throws IOException {
    try {
      int length = in.readInt();
      int checksum = in.readInt();
      byte[] bson = in.readNBytes(Math.max(length, 0));
      if (length <= 0 || bson.length < length) {
        return Optional.empty();
      }
      if (checksum(ByteBuffer.wrap(bson)) != checksum) {
        throw new IOException("The store's journal is damaged: a record fails its checksum");
      }
      Document fields = BsonDecoder.decodeBson(Unpooled.wrappedBuffer(bson));
      Change change =
          new Change(
              (String) Objects.requireNonNull(fields.get("n")),
              Missing.ofNullable(fields.get("k")),
              (Document) fields.get("d"));
      return Optional.of(new Read(change, HEADER_BYTES + length));
    } catch (EOFException e) {
      return Optional.empty();
    }
  }

  private static int checksum(ByteBuffer bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
