package dev.mizan.csv.workbook;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;

/**
 * The texts that a workbook's cells name by number. The first are kept in memory, and the rest on
 * disk, since most of a catalogue's bytes are descriptions.
 */
final class SharedTexts implements Closeable {
  private static final long MOST_IN_MEMORY = 4 << 20;
  private static final int BYTES_A_TEXT = 50;

  private final List<String> first = new ArrayList<>();
  private final FileChannel rest = scratch();

  /** Where each of the rest begins, and where the last ends. */
  private final FileChannel offsets = scratch();

  private int count;

  SharedTexts() throws IOException {}

  /** Call it at most once. */
  void load(XmlPart part) throws IOException, XMLStreamException {
    OutputStream texts = new BufferedOutputStream(Channels.newOutputStream(rest));
    DataOutputStream ends =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(offsets)));
    long weight = 0;
    int end = 0;
    ends.writeInt(end);
    while (part.nextIn("sst")) {
      if (part.is("si")) {
        String text = part.richText();
        part.release();
        count++;
        weight += BYTES_A_TEXT + 2L * text.length();
        if (weight <= MOST_IN_MEMORY) {
          first.add(text);
        } else {
          byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
          texts.write(bytes);
          end += bytes.length;
          ends.writeInt(end);
        }
      }
    }
    texts.flush();
    ends.flush();
  }

  String get(int index) throws IOException {
    if (Objects.checkIndex(index, count) < first.size()) {
      return first.get(index);
    }
    ByteBuffer span =
        read(offsets, (long) Integer.BYTES * (index - first.size()), 2 * Integer.BYTES);
    int from = span.getInt();
    return StandardCharsets.UTF_8.decode(read(rest, from, span.getInt() - from)).toString();
  }

  @Override
  public void close() throws IOException {
    try (offsets) {
      rest.close();
    }
  }

  private static ByteBuffer read(FileChannel file, long from, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, from + bytes.position()) < 0) {
        throw new EOFException();
      }
    }
    return bytes.flip();
  }

  private static FileChannel scratch() throws IOException {
    return FileChannel.open(
        Files.createTempFile("mizan-texts", null),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }
}
