package dev.mizan.csv.workbook;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML file of a workbook, read forwards. Names are taken without their namespaces. */
final class XmlPart implements Closeable {
  private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream bytes;
  private final XMLStreamReader xml;
  private long sinceRelease;

  /**
   * @param mostHeld bytes that may be read between two calls of {@link #release}
   * @param onUnpacked told of every read, since the sizes that an archive states may be false
   */
  XmlPart(InputStream bytes, long mostHeld, IntConsumer onUnpacked) throws XMLStreamException {
    this.bytes = bytes;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // Without a DTD no entity expands, but newer JDKs count every &amp; against these.
    for (String limit : List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
      factory.setProperty("jdk.xml." + limit, "0");
    }
    xml =
        factory.createXMLStreamReader(
            new FilterInputStream(bytes) {
              @Override
              public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                onUnpacked.accept(Math.max(read, 0));
                sinceRelease += read;
                if (sinceRelease > mostHeld) {
                  throw Workbook.tooLarge();
                }
                return read;
              }
            });
  }

  /** Says that what was read so far is no longer in memory. */
  void release() {
    sinceRelease = 0;
  }

  /** Goes to the next element at any depth. False at the end of {@code parent}, or of the part. */
  boolean nextIn(String parent) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
        return false;
      }
    }
    return false;
  }

  boolean is(String element) {
    return xml.getLocalName().equals(element);
  }

  /** Empty where the element has none. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  String text() throws XMLStreamException {
    return ESCAPED
        .matcher(xml.getElementText())
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  /** The element's runs of text, joined, without the hints on how to pronounce them. */
  String richText() throws XMLStreamException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (nextIn(element)) {
      phonetic |= is("rPh");
      if (is("t") && !phonetic) {
        text.append(text());
      }
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
