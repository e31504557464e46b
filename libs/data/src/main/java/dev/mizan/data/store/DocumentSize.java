package dev.mizan.data.store;

import org.bson.BsonBinaryWriter;
import org.bson.BsonMaximumSizeExceededException;
import org.bson.codecs.Encoder;
import org.bson.codecs.EncoderContext;
import org.bson.io.BasicOutputBuffer;

/** Measures a document before it is written. */
public final class DocumentSize {
  public static final int MONGODB_LIMIT = 16 << 20;

  private DocumentSize() {}

  /** Stops encoding at the limit, however large the document is. */
  public static <D> boolean fits(D document, Encoder<D> codec, int limit) {
    BasicOutputBuffer bytes =
        new BasicOutputBuffer() {
          @Override
          public void writeByte(int value) {
            if (getPosition() >= limit) {
              throw new BsonMaximumSizeExceededException("past " + limit + " bytes");
            }
            super.writeByte(value);
          }
        };
    try (BsonBinaryWriter writer = new BsonBinaryWriter(bytes)) {
      codec.encode(writer, document, EncoderContext.builder().build());
      return bytes.getPosition() <= limit;
    } catch (BsonMaximumSizeExceededException tooLarge) {
      return false;
    }
  }
}
