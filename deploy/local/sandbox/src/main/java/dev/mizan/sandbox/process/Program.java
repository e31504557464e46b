package dev.mizan.sandbox.process;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * A Java program that the sandbox keeps running.
 *
 * @param role the name that its replicas share
 * @param command the main class and its arguments
 * @param probe tells whether it has finished starting
 */
public record Program(
    String name,
    String role,
    int port,
    Code code,
    List<String> flags,
    List<String> command,
    Map<String, String> environment,
    BooleanSupplier probe) {

  private static final List<String> LEAN_JVM =
      List.of(
          "-XX:+UseSerialGC",
          "-XX:+ExitOnOutOfMemoryError",
          "-XX:-UsePerfData",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:-BytecodeVerificationRemote",
          "-Dfile.encoding=UTF-8");

  /** A build's folder, and the class path within it. */
  public record Code(Path folder, List<String> classPath) {
    /** Copies the newest build, so that the next one cannot pull files from under a process. */
    void copyTo(Path target) throws IOException {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.filter(Code::isCode).toList()) {
          Path copy = target.resolve(folder.relativize(file));
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }

    private static boolean isCode(Path file) {
      return file.toString().endsWith(".jar") || file.toString().endsWith(".dat");
    }
  }

  Process launch(DataFolder data) throws IOException {
    Path work = data.workFolder(name);
    DataFolder.delete(work);
    code.copyTo(work);

    List<String> classPath = new ArrayList<>(code.classPath());
    classPath.add(ownJar());
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(LEAN_JVM);
    if (offersHugePages()) {
      line.add("-XX:+UseTransparentHugePages");
    }
    line.addAll(flags);
    line.addAll(List.of("-Dmizan.part=" + name, "-cp", String.join(File.pathSeparator, classPath)));
    line.add(Leash.class.getName());
    line.addAll(command);

    ProcessBuilder builder =
        new ProcessBuilder(line)
            .directory(work.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(data.log(name).toFile()));
    builder.environment().putAll(environment);
    return builder.start();
  }

  /** Parts that take turns on few cores each miss the TLB less with them. */
  private static boolean offersHugePages() {
    try {
      return !Files.readString(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))
          .contains("[never]");
    } catch (IOException notLinux) {
      return false;
    }
  }

  private static String ownJar() {
    URL location = Leash.class.getProtectionDomain().getCodeSource().getLocation();
    return Path.of(URI.create(location.toString())).toString();
  }
}
