package dev.mizan.system.bench;

import dev.mizan.system.client.Part;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * What a process holds, in megabytes: its heap after a full collection, and all that is resident.
 */
record Memory(long heap, long resident) {

  static Memory of(Part part) {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String pid = Long.toString(part.pid());
    output(jcmd, pid, "GC.run");
    long heapKilobytes =
        Pattern.compile("generation .*used (\\d+)K")
            .matcher(output(jcmd, pid, "GC.heap_info"))
            .results()
            .mapToLong(used -> Long.parseLong(used.group(1)))
            .sum();
    return new Memory(
        heapKilobytes / 1024, Long.parseLong(output("ps", "-o", "rss=", "-p", pid).strip()) / 1024);
  }

  private static String output(String... command) {
    try {
      return new String(
          new ProcessBuilder(command).start().getInputStream().readAllBytes(),
          StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
